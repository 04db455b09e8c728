package org.zoneroute.solvers.cpsat.internal;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.IntegerModel;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;
import org.zoneroute.solvers.ortools.internal.ProtoParameters;

/** One run of CP-SAT. */
final class CpSatRun {
  /** The log shows nine digits, so a longer number there may have been rounded up. */
  private static final Pattern LOGGED_BOUND =
      Pattern.compile("#Bound .* next:\\[(-?\\d{1,8}(?:\\.\\d+)?),");

  /**
   * Held against enumeration, the presolve of 9.15 cut off the optimum of about one model in 200
   * with coefficients from 2^32 up. This keeps well clear of that, since it also merges terms.
   */
  private static final long LARGEST_PRESOLVED_COEFFICIENT = 1L << 24;

  /**
   * Two variables in a row can narrow each other by 1 at a time. The default propagator of 9.15
   * cannot be stopped in that, which takes seconds on domains wider than this. The older one can.
   */
  private static final long QUICK_DOMAIN = 10_000_000;

  private final Job job;
  private final IntegerModel scaled;

  CpSatRun(Job job) {
    this.job = job;
    scaled = new IntegerModel(job.model(), CpSatBackend.NAME, IntegerModel.MAX_VALUE);
  }

  Outcome solve() {
    CpModelProto proto = CpSatModel.of(job.model(), scaled);
    SatParameters parameters = parameters();
    Incumbents incumbents = new Incumbents(this);
    SolveWrapper solver = new SolveWrapper();
    try {
      solver.setParameters(parameters);
      if (proto.hasObjective()) {
        solver.addSolutionCallback(incumbents);
      }
      if (parameters.getLogSearchProgress()) {
        solver.addLogCallback(this::read);
      }
      job.loaded();
      return outcome(job.interruptibly(() -> solver.solve(proto), solver::stopSearch), parameters);
    } finally {
      solver.delete();
      incumbents.release();
    }
  }

  private SatParameters parameters() {
    // The log slows a tiny solve down, so it is on only where someone may follow the bound.
    boolean followed =
        job.options().listener().isPresent() || job.options().timeLimit().isPresent();
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            // Otherwise it takes over SIGINT for good, and a later Ctrl-C aborts the JVM.
            .setCatchSigintSignal(false)
            .setNumWorkers(job.options().threads())
            .setRandomSeed(job.seed())
            .setRelativeGapLimit(job.options().gap())
            .setAbsoluteGapLimit(0)
            .setLogToStdout(false)
            .setLogSearchProgress(job.wantsLog() || followed);
    if (job.options().timeLimit().isPresent()) {
      parameters.setMaxTimeInSeconds(job.secondsLeft());
    }
    if (hasLargeCoefficients()) {
      parameters.setCpModelPresolve(false);
    }
    if (linksWideDomains()) {
      parameters.setNewLinearPropagation(false);
    }
    ProtoParameters.apply(CpSatBackend.NAME, job, parameters);
    if (job.model().hinted().length > 0 && !searchesPlainly(parameters)) {
      switchOffRepair(parameters);
    }
    return parameters.build();
  }

  /** Whether there is one worker, with the usual search. */
  private static boolean searchesPlainly(SatParameters.Builder parameters) {
    return parameters.getNumWorkers() == 1
        && parameters.getNumSearchWorkers() <= 1
        && !parameters.getInterleaveSearch()
        && parameters.getSearchBranching() == SatParameters.SearchBranching.AUTOMATIC_SEARCH;
  }

  /**
   * In 9.15, a worker with a fixed search aborts the process when it repairs a hint. The repair is
   * only a heuristic, whereas keeping to one worker would cost many a proof.
   */
  private void switchOffRepair(SatParameters.Builder parameters) {
    List<SatParameters.Builder> all = new ArrayList<>(parameters.getSubsolverParamsBuilderList());
    all.add(parameters);
    if (all.stream().anyMatch(SatParameters.Builder::getRepairHint)) {
      all.forEach(each -> each.setRepairHint(false));
      job.parameter("repair_hint", false);
      job.warn(
          "cpsat runs without repair_hint, which can abort the process: it needs one thread and the default search");
    }
  }

  /** Whether some row holds two variables with wide domains. */
  private boolean linksWideDomains() {
    ModelArrays model = job.model();
    for (int row = 0; row < model.rowCount(); row++) {
      int wide = 0;
      for (int k = model.rowStarts()[row]; k < model.rowStarts()[row + 1]; k++) {
        int j = model.columns()[k];
        wide += scaled.upper(j) - scaled.lower(j) > QUICK_DOMAIN ? 1 : 0;
      }
      if (wide > 1) {
        return true;
      }
    }
    return false;
  }

  private boolean hasLargeCoefficients() {
    return LongStream.concat(
            IntStream.range(0, job.model().columns().length).mapToLong(scaled::coefficient),
            IntStream.range(0, job.model().variableCount()).mapToLong(scaled::cost))
        .anyMatch(coefficient -> Math.abs(coefficient) > LARGEST_PRESOLVED_COEFFICIENT);
  }

  private Outcome outcome(CpSolverResponse response, SatParameters parameters) {
    return switch (response.getStatus()) {
      case OPTIMAL -> withSolution(Ending.SOLVED, response);
      case FEASIBLE -> withSolution(limit(response, parameters), response);
      case INFEASIBLE -> Outcome.of(Ending.INFEASIBLE);
      // Stopped early, it leaves the bound at a 0 that it has not proven.
      case UNKNOWN ->
          Outcome.of(limit(response, parameters))
              .withBound(
                  response.getBestObjectiveBound() == 0
                      ? Double.NaN
                      : unscaled(response.getBestObjectiveBound()));
      default ->
          throw new SolveRefusedException(
              "cpsat rejects the model or a parameter: " + response.getSolutionInfo());
    };
  }

  private Outcome withSolution(Ending ending, CpSolverResponse response) {
    double[] values = new double[response.getSolutionCount()];
    Arrays.setAll(values, j -> (double) response.getSolution(j));
    return Outcome.of(ending)
        .withValues(values)
        .withBound(unscaled(response.getBestObjectiveBound()));
  }

  /** CP-SAT does not say which limit it met, and may stop early if it expects to overrun. */
  private Ending limit(CpSolverResponse response, SatParameters parameters) {
    if (job.shouldStop()) {
      return Ending.INTERRUPTED;
    }
    boolean onlyTime = job.options().parameters().isEmpty() && parameters.hasMaxTimeInSeconds();
    return onlyTime || response.getWallTime() >= 0.9 * parameters.getMaxTimeInSeconds()
        ? Ending.TIME_LIMIT
        : Ending.WORK_LIMIT;
  }

  private double unscaled(double value) {
    double cost = value - scaled.costOffset();
    return Math.abs(cost) <= 0x1p53 ? scaled.objectiveOf((long) Math.rint(cost)) : Double.NaN;
  }

  /**
   * CP-SAT's callback for bounds crashes the JVM, so bounds between solutions come from the log.
   */
  private void read(String line) {
    job.log(line + "\n");
    Matcher bound = LOGGED_BOUND.matcher(line);
    if (bound.lookingAt()) {
      job.bound(unscaled(Double.parseDouble(bound.group(1))));
    }
  }

  /** It has a finalizer, so it lets go of the run, or the model would outlive a collection. */
  private static final class Incumbents extends SolutionCallback {
    private volatile @Nullable CpSatRun run;

    Incumbents(CpSatRun run) {
      this.run = run;
    }

    @Override
    public void onSolutionCallback() {
      CpSatRun current = run;
      if (current != null) {
        current.job.bound(current.unscaled(bestObjectiveBound()));
        if (current.job.wantsSolutions()) {
          double[] values = new double[current.job.model().variableCount()];
          Arrays.setAll(values, j -> (double) solutionIntegerValue(j));
          current.job.solution(values);
        }
        current.job.incumbent(current.unscaled(objectiveValue()));
      }
    }

    void release() {
      run = null;
      delete();
    }
  }
}
