package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;
import static org.zoneroute.solvers.conformance.Fixtures.assertOptimum;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;

class OptionsConformanceTest {
  /** For each solver, a native limit on work that does not depend on the clock. */
  private static final Map<String, Map.Entry<String, String>> WORK_LIMITS =
      Map.of(
          "cpsat", Map.entry("max_deterministic_time", "0.02"),
          "scip", Map.entry("limits/nodes", "20"),
          "jscip", Map.entry("limits/nodes", "20"),
          "highs", Map.entry("mip_max_nodes", "1"),
          "glop", Map.entry("max_number_of_iterations", "5"),
          "choco", Map.entry("limitNode", "2000"),
          "gurobi", Map.entry("NodeLimit", "20"));

  private static SolveOptions limitedWork(Solver solver) {
    Map.Entry<String, String> limit = WORK_LIMITS.get(solver.name());
    return ONE_THREAD.withParameter(limit.getKey(), limit.getValue());
  }

  @OnEachSolver(Capability.NATIVE_PARAMETERS)
  void obeysAndRecordsANativeParameter(Solver solver) {
    SolveResult result =
        solver.solve(Fixtures.endless(solver), limitedWork(solver).withTimeLimit(50));
    assertThat(result.stoppedBy()).as("%s", result).isEqualTo(StopReason.WORK_LIMIT);
    assertThat(result.parameters()).contains(WORK_LIMITS.get(solver.name()));
  }

  @OnEachSolver
  void refusesAnUnknownParameterOrABadValue(Solver solver) {
    Model model = Fixtures.small(solver);
    assertThatThrownBy(() -> solver.solve(model, ONE_THREAD.withParameter("no_such_thing", "1")))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("no_such_thing");
    String name = WORK_LIMITS.get(solver.name()).getKey();
    for (String value : List.of("many", "12 apples", "")) {
      assertThatThrownBy(() -> solver.solve(model, ONE_THREAD.withParameter(name, value)))
          .as(value)
          .isInstanceOf(SolveRefusedException.class)
          .hasMessageContaining(name);
    }
  }

  @OnEachSolver({Capability.INTEGER_VARIABLES, Capability.NATIVE_PARAMETERS})
  void repeatsItselfForTheSameSeed(Solver solver) {
    Model model = MarketSplit.withSlack(7);
    SolveResult first = solver.solve(model, limitedWork(solver).withSeed(4711));
    SolveResult second = solver.solve(model, limitedWork(solver).withSeed(4711));
    assertThat(first.parameters()).containsValue("4711");
    assertThat(model.variables().stream().map(second::value))
        .isEqualTo(model.variables().stream().map(first::value).toList());
  }

  @OnEachSolver
  void takesAnySeed(Solver solver) {
    for (long seed : new long[] {-1, Integer.MAX_VALUE, Long.MIN_VALUE}) {
      assertOptimum(solver.solve(Fixtures.small(solver), ONE_THREAD.withSeed(seed)), 36);
    }
  }

  /** Only the backend can prove the start optimal, and it could never find that solution alone. */
  @OnEachSolver(Capability.WARM_START)
  void searchesFromACompleteWarmStart(Solver solver) {
    Model model = MarketSplit.withSlack(7);
    model
        .variables()
        .forEach(x -> model.hint(x, x.isBinary() ? MarketSplit.planted(x.index()) : 0));
    assertOptimum(solver.solve(model, ONE_THREAD), 7);
  }

  @OnEachSolver(Capability.WARM_START)
  void completesAPartialWarmStart(Solver solver) {
    Model model = MarketSplit.withSlack(7);
    for (int j = 0; j < MarketSplit.COLUMNS; j++) {
      model.hint(model.variable(j), MarketSplit.planted(j));
    }
    assertOptimum(solver.solve(model, ONE_THREAD), 7);
  }

  @OnEachSolver(Capability.WARM_START)
  void takesNoBoundFromAPoorPartialWarmStart(Solver solver) {
    Model model = MarketSplit.withSlack(7);
    for (int j = 0; j < 40; j++) {
      model.hint(model.variable(j), 1);
    }
    List<TracePoint> heard = new CopyOnWriteArrayList<>();
    solver.solve(model, limitedWork(solver).withListener(heard::add));
    assertThat(heard)
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.bound().orElse(7)).isLessThanOrEqualTo(7));
  }

  @OnEachSolver
  void survivesRepeatedAndInfeasibleHints(Solver solver) {
    Model model = Fixtures.small(solver);
    model.hint(model.variable(0), 1);
    model.hint(model.variable(0), 4);
    model.hint(model.variable(1), 6);
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertOptimum(result, 36);
    assertThat(result.warnings())
        .anySatisfy(warning -> assertThat(warning).contains("warm start", "third"));
  }

  @OnEachSolver
  void handsOverItsLogOrSaysThatItCannot(Solver solver) {
    List<String> lines = new CopyOnWriteArrayList<>();
    SolveResult result =
        solver.solve(Fixtures.small(solver), SolveOptions.defaults().withLog(lines::add));
    if (solver.supports(Capability.LOG)) {
      assertThat(lines).isNotEmpty().noneMatch(line -> line.contains("\n"));
    } else {
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("log"));
    }
  }

  @OnEachSolver(Capability.TRACE)
  void tracesImprovementsInTheModelsOwnTerms(Solver solver) {
    Model model = MarketSplit.withSlack(0);
    model.maximize(model.objective().times(-0.5).plus(100.25));
    List<TracePoint> heard = new CopyOnWriteArrayList<>();
    SolveResult result = solver.solve(model, limitedWork(solver).withListener(heard::add));
    List<Double> incumbents =
        heard.stream().flatMap(point -> point.objective().stream().boxed()).toList();
    List<Double> bounds = heard.stream().flatMap(point -> point.bound().stream().boxed()).toList();
    assertThat(result.trace())
        .isEqualTo(heard)
        .isSortedAccordingTo(Comparator.comparing(TracePoint::elapsed));
    assertThat(incumbents)
        .hasSizeGreaterThan(1)
        .isSorted()
        .endsWith(result.objective().orElseThrow());
    assertThat(bounds)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(bound -> bound >= 100.25);
    assertThat(bounds.size() > 1).isEqualTo(solver.supports(Capability.BOUNDS));
  }

  @OnEachSolver({Capability.TRACE, Capability.CANCELLATION})
  void throwsWhatAListenerThrew(Solver solver) {
    RuntimeException mine = new IllegalStateException("from the listener");
    SolveOptions options =
        ONE_THREAD.withListener(
            point -> {
              throw mine;
            });
    assertThatThrownBy(() -> solver.solve(MarketSplit.withSlack(7), options)).isSameAs(mine);
  }
}
