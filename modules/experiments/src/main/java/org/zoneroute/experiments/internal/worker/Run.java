package org.zoneroute.experiments.internal.worker;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Credentials;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.Outcome.Point;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.formulations.Form;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;

/**
 * A run's clock and record. The clock starts once the instance is read and the solver is loaded,
 * and stops before the recheck, so that every solver is timed on the same work.
 */
final class Run {
  private final RunSpec spec;
  private final Path solution;
  private final PrintWriter log;
  private final Map<String, String> nativeParameters;
  private final @Nullable Solver backend;
  private final Map<String, String> parameters = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Point> trace = new ArrayList<>();
  private long start;
  private double total;
  private double load;
  private double solve;

  Run(RunSpec spec, Path solution, PrintWriter log) {
    this.spec = spec;
    this.solution = solution;
    this.log = log;
    boolean ours =
        spec.model().equals(RunSpec.REPLAY)
            || List.of(Worker.DECOMPOSITION, Worker.DIRECT).contains(spec.solver());
    nativeParameters =
        spec.model().equals(RunSpec.REPLAY) ? Map.of() : Credentials.inherited().parameters(spec);
    backend = ours ? null : Solvers.get(spec.solver(), nativeParameters);
    if (backend != null && !backend.version().equals(spec.version())) {
      throw new SolveRefusedException(
          "this machine has version %s of %s, but the comparison was started with %s"
              .formatted(backend.version(), spec.solver(), spec.version()));
    }
    log.println(
        "%s %s on %s, seed %s".formatted(spec.solver(), spec.version(), spec.model(), spec.seed()));
  }

  RunSpec spec() {
    return spec;
  }

  /** Where the solution goes. */
  Path solution() {
    return solution;
  }

  boolean usesBackend() {
    return backend != null;
  }

  Solver backend() {
    return Objects.requireNonNull(backend);
  }

  String option(String name) {
    return Objects.requireNonNull(spec.options().get(name), name);
  }

  Form form() {
    return Form.valueOf(option("form").toUpperCase(Locale.ROOT));
  }

  /** The form that the solver takes best. */
  Form nativeForm() {
    return backend == null ? Form.CONTINUOUS : Form.of(backend);
  }

  void log(Object line) {
    log.println(line);
  }

  void parameter(String name, Object value) {
    parameters.put(name, value.toString());
  }

  void start() {
    start = System.nanoTime();
  }

  void stop() {
    total = elapsed();
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  boolean timeIsUp() {
    return elapsed() >= spec.limits().timeLimit();
  }

  /** The run's options, with the time that is left. */
  SolveOptions options() {
    return SolveOptions.defaults()
        .withTimeLimit(Math.max(0, spec.limits().timeLimit() - elapsed()))
        .withGap(spec.limits().gap())
        .withThreads(spec.limits().threads())
        .withSeed(spec.seed())
        .withParameters(nativeParameters);
  }

  /** Solves the run's only model, stops the clock, and keeps the log and the trace. */
  SolveResult solve(Model model) {
    return solve(model, value -> value);
  }

  /** As {@link #solve(Model)}, for a model whose objective stands for another figure. */
  SolveResult solve(Model model, DoubleUnaryOperator figure) {
    double built = elapsed();
    SolveResult result = backend().solve(model, logged(options()));
    stop();
    count(result);
    trace(result.trace(), built, figure);
    return result;
  }

  SolveOptions logged(SolveOptions options) {
    return supports(Capability.LOG) ? options.withLog(this::log) : options;
  }

  /** Adds a solve's times, parameters and warnings to the run's. */
  void count(SolveResult result) {
    load += result.loadTime().toNanos() / 1e9;
    solve += result.solveTime().toNanos() / 1e9;
    parameters.putAll(result.parameters());
    warnings.addAll(result.warnings());
  }

  private boolean supports(Capability capability) {
    return backend == null || backend.supports(capability);
  }

  /** Keeps a trace, unless it is only the last point of a solver that reports no progress. */
  void trace(List<TracePoint> points, double offset, DoubleUnaryOperator figure) {
    if (!supports(Capability.TRACE)) {
      return;
    }
    for (TracePoint point : points) {
      trace.add(
          new Point(
              offset + point.seconds(),
              map(point.objective(), figure),
              map(point.bound(), figure)));
    }
  }

  static @Nullable Double map(OptionalDouble value, DoubleUnaryOperator figure) {
    return value.isPresent() ? figure.applyAsDouble(value.getAsDouble()) : null;
  }

  static @Nullable Double nullable(OptionalDouble value) {
    return map(value, same -> same);
  }

  /** The outcome of a minimisation whose objective was worked out anew from its solution. */
  Outcome rechecked(double objective, @Nullable Double bound, StopReason stoppedBy) {
    boolean meet = bound != null && objective - bound <= 1e-12 * Math.abs(objective);
    return outcome(meet ? Status.OPTIMAL : Status.FEASIBLE, stoppedBy, objective, bound, false);
  }

  Outcome outcome(
      Status status,
      StopReason stoppedBy,
      @Nullable Double objective,
      @Nullable Double bound,
      boolean maximize) {
    // Our exact algorithms have one answer, at their end; a backend without a trace may have had
    // more.
    if (!trace.isEmpty() || (backend == null && objective != null)) {
      trace.add(new Point(total, objective, bound));
    }
    return new Outcome(
        RunStatus.valueOf(status.name()),
        stoppedBy.label(),
        objective,
        bound,
        maximize,
        timing(),
        parameters,
        trace,
        Map.of(),
        Map.of(),
        String.join("; ", warnings));
  }

  /** The outcome of a run that is no search. */
  Outcome measured(
      @Nullable Double objective,
      @Nullable Double bound,
      Map<String, Double> figures,
      Map<String, Double> utilization) {
    return new Outcome(
        objective == null ? RunStatus.UNKNOWN : RunStatus.FEASIBLE,
        StopReason.COMPLETED.label(),
        objective,
        bound,
        false,
        timing(),
        parameters,
        List.of(),
        new TreeMap<>(figures),
        utilization,
        "");
  }

  private Outcome.Timing timing() {
    return backend == null
        ? new Outcome.Timing(0, 0, total)
        : new Outcome.Timing(Math.max(0, total - load - solve), load, solve);
  }
}
