package org.zoneroute.solvers.scip.internal;

import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** One run of SCIP. */
final class ScipRun {
  private static final int STRING_PARAMETER = 5;
  private static final int LP_ERROR = -6;

  private final long scip;
  private final Job job;

  private ScipRun(long scip, Job job) {
    this.scip = scip;
    this.job = job;
  }

  static Outcome solve(Job job) {
    try (ScipCallbacks callbacks = ScipCallbacks.open(job)) {
      long[] scip = new long[1];
      Scip.check(Scip.create(scip));
      try {
        return new ScipRun(scip[0], job).run(callbacks);
      } finally {
        Scip.free(scip);
      }
    }
  }

  private Outcome run(ScipCallbacks callbacks) {
    long events = callbacks.install(scip);
    Scip.check(Scip.includeDefaultPlugins(scip));
    configure();
    ScipModel model = new ScipModel(scip, job);
    job.lazyRows().ifPresent(rows -> callbacks.enforce(new ScipLazyRows(scip, model, rows)));
    if (!model.load()) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    job.loaded();
    // First, so that no interrupt can meet a half-built LP.
    Scip.check(Scip.transformProb(scip));
    callbacks.follow(scip, events, model);
    if (job.options().timeLimit().isPresent()
        && !job.options().parameters().containsKey("limits/time")) {
      set("limits/time", job.secondsLeft());
    }
    int code = job.interruptibly(() -> Scip.solve(scip), this::interrupt);
    callbacks.searchEnded();
    if (code != LP_ERROR) {
      Scip.check(code);
    }
    Outcome outcome =
        Outcome.of(code == LP_ERROR ? Ending.NUMERICAL : ending())
            .withBound(Scip.getDualbound(scip));
    long best = Scip.getBestSol(scip);
    // The solution of an unbounded model holds infinite values.
    return best == 0 || outcome.ending() == Ending.UNBOUNDED_OR_INFEASIBLE
        ? outcome
        : outcome.withValues(model.values(best));
  }

  private void interrupt() {
    Scip.interruptSolve(scip);
    Scip.interruptLP(scip, 1);
  }

  private void configure() {
    set("misc/catchctrlc", false);
    // Nothing is looked up by name.
    set("misc/usevartable", false);
    set("misc/useconstable", false);
    set("limits/gap", job.options().gap());
    set("randomization/randomseedshift", job.seed());
    if (job.model().hinted().length > 0) {
      // By default a start that leaves out 85% of the variables is ignored.
      set("heuristics/completesol/maxunknownrate", 1);
    }
    if (job.lazyRows().isPresent()) {
      // Each of these reasons from the rows at hand as if there were no others.
      set("misc/allowstrongdualreds", false);
      set("misc/allowweakdualreds", false);
      set("misc/usesymmetry", 0);
      set("constraints/components/maxprerounds", 0);
      set("constraints/components/propfreq", -1);
    }
    if (equatesRealsWithIntegers(job.model())) {
      set("separating/cmir/freq", -1);
      set("separating/gomory/freq", -1);
    }
    if (hasEndlessDirection(job.model())) {
      // These heuristics would follow such a direction for a long time, and cannot be interrupted.
      set("heuristics/oneopt/useloop", false);
      set("heuristics/completesol/solutions", 1);
    }
    if (job.strict()) {
      set("numerics/feastol", 1e-9);
    }
    job.options().parameters().forEach(this::set);
  }

  /**
   * Whether an equation holds both a real variable and an integer one that is not binary. SCIP 10.0
   * may then find the real one to be whole, and its c-MIR and Gomory cuts were seen to cut off the
   * optimum of such a model, with five variables and ordinary numbers.
   */
  private static boolean equatesRealsWithIntegers(ModelArrays model) {
    for (int row = 0; row < model.rowCount(); row++) {
      if (model.rowLower()[row] == model.rowUpper()[row]) {
        boolean real = false;
        boolean general = false;
        for (int k = model.rowStarts()[row]; k < model.rowStarts()[row + 1]; k++) {
          int j = model.columns()[k];
          real |= !model.integer()[j];
          general |= model.integer()[j] && model.upper()[j] - model.lower()[j] > 1;
        }
        if (real && general) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the objective pulls some variable towards an infinite bound. */
  private static boolean hasEndlessDirection(ModelArrays model) {
    for (int j = 0; j < model.variableCount(); j++) {
      double cost = model.isMaximizing() ? -model.objective()[j] : model.objective()[j];
      if (cost != 0 && Double.isInfinite(cost > 0 ? model.lower()[j] : model.upper()[j])) {
        return true;
      }
    }
    return false;
  }

  private void set(String name, Object value) {
    long parameter = Scip.getParam(scip, name);
    if (parameter == 0) {
      throw new SolveRefusedException(
          "scip has no parameter '" + name + "': names look like limits/nodes");
    }
    String text = value.toString();
    int type = Scip.paramGetType(parameter);
    boolean accepted =
        isWellFormed(type, text)
            && (type == STRING_PARAMETER
                    ? Scip.setStringParam(scip, name, text)
                    : Scip.setParam(scip, name, text))
                == Scip.OKAY;
    if (!accepted) {
      throw new SolveRefusedException(
          "scip cannot set " + name + " to '" + text + "'" + ScipCallbacks.takeErrors());
    }
    job.parameter(name, value);
  }

  /** SCIP would read the whole number 1e6 as 1, and ignore the rest. */
  private static boolean isWellFormed(int type, String text) {
    return switch (type) {
      case 0 -> text.matches("(?i)true|false");
      case 1 ->
          text.matches("[-+]?\\d{1,10}") && Math.abs(Long.parseLong(text)) <= Integer.MAX_VALUE;
      case 2 -> text.matches("[-+]?\\d+");
      case 3 -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
      case 4 -> text.length() == 1;
      default -> true;
    };
  }

  /** SCIP 10's numbering, which differs from earlier versions. */
  private Ending ending() {
    int status = Scip.getStatus(scip);
    return switch (status) {
      case 1, 25 -> Ending.SOLVED;
      case 2 -> Ending.INFEASIBLE;
      case 3, 4 -> Ending.UNBOUNDED_OR_INFEASIBLE;
      case 10, 11 -> Ending.INTERRUPTED;
      case 23 -> Ending.TIME_LIMIT;
      case 20, 21, 22, 24, 26, 27, 28, 29, 30 -> Ending.WORK_LIMIT;
      default -> job.shouldStop() ? Ending.INTERRUPTED : Ending.NUMERICAL;
    };
  }
}
