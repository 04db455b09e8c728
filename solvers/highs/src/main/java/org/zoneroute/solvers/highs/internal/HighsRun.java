package org.zoneroute.solvers.highs.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/**
 * One run of HiGHS. Its pool of workers belongs to the thread that solves, and ends when that
 * thread destroys an instance; so each run is created, solved and destroyed on one thread.
 */
final class HighsRun {
  private static final int ROW_WISE = 2;
  private static final int FEASIBLE = 2;
  private static final int COMPLETION_NODES = 500;

  private final long highs;
  private final Job job;
  private final ModelArrays model;
  private final boolean mip;

  private HighsRun(long highs, Job job) {
    this.highs = highs;
    this.job = job;
    model = job.model();
    mip = model.hasIntegers();
  }

  static Outcome solve(Job job) {
    Optional<double[]> start = warmStart(job);
    Outcome outcome = with(job, true, run -> run.searchFrom(start));
    if (mayBeInfeasible(outcome) && presolves(job)) {
      job.log("Solving again without presolve, which calls some feasible models infeasible\n");
      outcome = with(job, true, run -> run.withoutPresolve().searchFrom(start));
    }
    return outcome.values().isEmpty()
            && start.isPresent()
            && job.model().hinted().length < start.get().length
        ? outcome.withValues(start.get())
        : outcome;
  }

  private static boolean mayBeInfeasible(Outcome outcome) {
    return outcome.ending() == Ending.INFEASIBLE
        || outcome.ending() == Ending.UNBOUNDED_OR_INFEASIBLE;
  }

  private static boolean presolves(Job job) {
    String usual = job.strict() ? "off" : "on";
    return !job.options().parameters().getOrDefault("presolve", usual).equals("off");
  }

  private HighsRun withoutPresolve() {
    set("presolve", "off");
    return this;
  }

  /** HiGHS would complete a partial start itself, but reports that smaller search's bounds. */
  private static Optional<double[]> warmStart(Job job) {
    ModelArrays model = job.model();
    int hinted = model.hinted().length;
    if (hinted == 0) {
      return Optional.empty();
    }
    if (!model.hasIntegers()) {
      job.warn("highs does not search from the warm start of a linear program");
      return Optional.empty();
    }
    return hinted == model.variableCount()
        ? Optional.of(model.hints())
        : with(job, false, HighsRun::complete).values();
  }

  @SuppressWarnings("try") // The callbacks only need to stay open.
  private static Outcome with(Job job, boolean wholeModel, Function<HighsRun, Outcome> search) {
    long highs = Highs.create();
    try (HighsCallbacks ignored = HighsCallbacks.open(highs, job, wholeModel)) {
      HighsRun run = new HighsRun(highs, job);
      run.configure();
      run.load();
      return search.apply(run);
    } finally {
      Highs.destroy(highs);
    }
  }

  private void configure() {
    set("output_flag", job.wantsLog());
    set("threads", job.options().threads());
    set("random_seed", job.seed());
    set("mip_rel_gap", job.options().gap());
    set("mip_abs_gap", 0);
    if (job.strict()) {
      set("mip_feasibility_tolerance", 1e-9);
      set("primal_feasibility_tolerance", 1e-9);
      // Presolve can turn an infeasible model into one with solutions, which ends in a solve error.
      set("presolve", "off");
    }
    job.options().parameters().forEach(this::set);
  }

  private void set(String name, Object value) {
    int[] type = new int[1];
    if (Highs.getOptionType(highs, name, type) != Highs.OK) {
      throw new SolveRefusedException(
          "highs has no parameter '" + name + "': names look like mip_max_nodes");
    }
    String text = value.toString();
    if (!isWellFormed(type[0], text)
        || Highs.setStringOptionValue(highs, name, text) == Highs.ERROR) {
      throw new SolveRefusedException("highs cannot set " + name + " to '" + text + "'");
    }
    job.parameter(name, value);
  }

  /** HiGHS would read a malformed number as 0. */
  private static boolean isWellFormed(int type, String text) {
    return switch (type) {
      case 1 ->
          text.matches("[-+]?\\d{1,10}") && Math.abs(Long.parseLong(text)) <= Integer.MAX_VALUE;
      case 2 -> text.matches("[-+]?(inf|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)");
      default -> true;
    };
  }

  private void load() {
    int[] integrality = new int[model.variableCount()];
    Arrays.setAll(integrality, j -> model.integer()[j] ? 1 : 0);
    Highs.check(
        Highs.passMip(
            highs,
            model.variableCount(),
            model.rowCount(),
            model.columns().length,
            ROW_WISE,
            model.isMaximizing() ? -1 : 1,
            model.offset(),
            model.objective(),
            model.lower(),
            model.upper(),
            model.rowLower(),
            model.rowUpper(),
            model.rowStarts(),
            model.columns(),
            model.coefficients(),
            integrality),
        "load the model");
    job.loaded();
  }

  private Outcome complete() {
    int[] hinted = model.hinted();
    double[] values = Arrays.stream(hinted).mapToDouble(j -> model.hints()[j]).toArray();
    Highs.check(
        Highs.changeColsBoundsBySet(highs, hinted.length, hinted, values, values),
        "fix the warm start");
    Highs.check(
        Highs.setStringOptionValue(highs, "mip_max_nodes", String.valueOf(COMPLETION_NODES)),
        "limit the nodes");
    return search();
  }

  private Outcome searchFrom(Optional<double[]> start) {
    start.ifPresent(
        values -> Highs.check(Highs.setSolution(highs, values, 0, 0, 0), "take the warm start"));
    return search();
  }

  private Outcome search() {
    if (job.shouldStop()) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    if (job.options().timeLimit().isPresent()
        && !job.options().parameters().containsKey("time_limit")) {
      set("time_limit", job.secondsLeft());
    }
    int code = NativeStdout.muted(() -> Highs.run(highs));
    Ending ending = ending(code);
    Outcome outcome = Outcome.of(ending).withBound(bound(ending));
    if (intInfo("primal_solution_status") != FEASIBLE) {
      return outcome;
    }
    double[] values = new double[model.variableCount()];
    double[] duals =
        job.options().duals() && ending == Ending.SOLVED ? new double[model.rowCount()] : null;
    Highs.check(Highs.getSolution(highs, values, 0, 0, duals), "return its solution");
    return duals == null ? outcome.withValues(values) : outcome.withValues(values).withDuals(duals);
  }

  private Ending ending(int code) {
    int status = Highs.getModelStatus(highs);
    return switch (status) {
      case 7 -> Ending.SOLVED;
      case 8 -> Ending.INFEASIBLE;
      case 9, 10 -> Ending.UNBOUNDED_OR_INFEASIBLE;
      case 13 -> Ending.TIME_LIMIT;
      case 17 -> Ending.INTERRUPTED;
      case 11, 12, 14, 16, 18 -> Ending.WORK_LIMIT;
      // It leaves 0, "not set", when its simplex method gives up after presolve.
      case 0, 3, 4, 5, 15 -> Ending.NUMERICAL;
      default ->
          throw new SolverFailedException(
              "highs returned " + code + " with model status " + status);
    };
  }

  private double bound(Ending ending) {
    if (!mip) {
      return ending == Ending.SOLVED ? Highs.getObjectiveValue(highs) : Double.NaN;
    }
    double[] bound = {Double.NaN};
    Highs.getDoubleInfoValue(highs, "mip_dual_bound", bound);
    // 0 is also the value before any search. A true 0 has come through the callback.
    return bound[0] == 0 && ending != Ending.SOLVED ? Double.NaN : bound[0];
  }

  private int intInfo(String name) {
    int[] value = new int[1];
    Highs.getIntInfoValue(highs, name, value);
    return value[0];
  }
}
