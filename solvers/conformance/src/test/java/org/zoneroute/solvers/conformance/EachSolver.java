package org.zoneroute.solvers.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;

/** The extension behind {@link OnEachSolver}. */
final class EachSolver implements TestTemplateInvocationContextProvider {
  private static final Map<String, Optional<String>> MISSING = new ConcurrentHashMap<>();

  /** The solvers under test. One asked for by name must be there: that is never a skip. */
  static List<Solver> chosen() {
    String names = System.getProperty("zoneroute.solvers", "");
    return names.isBlank()
        ? Solvers.all()
        : Arrays.stream(names.split(",")).map(Solvers::get).toList();
  }

  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public boolean mayReturnZeroTestTemplateInvocationContexts(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    OnEachSolver needs = context.getRequiredTestMethod().getAnnotation(OnEachSolver.class);
    return chosen().stream()
        .filter(
            solver ->
                solver.capabilities().isEmpty()
                    || (Arrays.stream(needs.value()).allMatch(solver::supports)
                        && Arrays.stream(needs.without()).noneMatch(solver::supports)))
        .map(Invocation::new);
  }

  private record Invocation(Solver solver)
      implements TestTemplateInvocationContext, ParameterResolver, ExecutionCondition {
    @Override
    public String getDisplayName(int index) {
      return solver.name();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return MISSING
          .computeIfAbsent(solver.name(), name -> solver.whyUnavailable())
          .map(ConditionEvaluationResult::disabled)
          .orElse(ConditionEvaluationResult.enabled("available"));
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Solver.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return solver;
    }
  }
}
