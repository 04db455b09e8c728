package org.zoneroute.solvers.jscip.internal;

import java.util.Arrays;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** One solve. */
final class JscipRun {
  private final Job job;
  private final ModelArrays model;
  private final Scip scip;
  private final Scratch scratch;

  JscipRun(Job job, Scip scip, Scratch scratch) {
    this.job = job;
    this.model = job.model();
    this.scip = scip;
    this.scratch = scratch;
  }

  Outcome solve() {
    scip.start(model.isMaximizing());
    if (job.wantsLog() || !job.options().parameters().isEmpty()) {
      scip.logTo(scratch.openLog());
    }
    if (!load()) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    job.loaded();
    new JscipParameters(job, scip, scratch).setAll();
    String code = job.interruptibly(scip::solve, scip::interrupt);
    if (code.equals("SCIP_LPERROR")) {
      return Outcome.of(Ending.NUMERICAL);
    }
    if (!code.equals(Scip.OKAY)) {
      throw new SolverFailedException("jscip failed in SCIPsolve with " + code);
    }
    // The statuses that JSCIPOpt cannot name are limits, added to SCIP since.
    Ending ending = scip.status().map(JscipRun::ending).orElse(Ending.WORK_LIMIT);
    Outcome outcome = Outcome.of(ending);
    if (ending == Ending.INFEASIBLE || ending == Ending.UNBOUNDED_OR_INFEASIBLE) {
      return outcome;
    }
    return scip.best(model.variableCount())
        .map(outcome::withValues)
        .orElse(outcome)
        .withBound(scip.dualBound());
  }

  /** Returns false if the solve was stopped meanwhile. */
  private boolean load() {
    for (int j = 0; j < model.variableCount(); j++) {
      if (j % 4096 == 0 && job.shouldStop()) {
        return false;
      }
      scip.addVariable(
          model.lower()[j], model.upper()[j], model.objective()[j], model.integer()[j]);
    }
    // JSCIPOpt cannot set an offset, and the gap must count it.
    boolean offset = model.offset() != 0;
    if (offset) {
      scip.addVariable(1, 1, model.offset(), false);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      if (row % 4096 == 0 && job.shouldStop()) {
        return false;
      }
      if (model.rowStarts()[row] < model.rowStarts()[row + 1]) {
        scip.addRow(model, row);
      }
    }
    if (model.hinted().length > 0) {
      double[] start = Arrays.copyOf(model.hints(), model.variableCount() + (offset ? 1 : 0));
      Arrays.fill(start, model.variableCount(), start.length, 1);
      scip.addStart(start);
    }
    return true;
  }

  static Ending ending(String status) {
    return switch (status.replace("SCIP_STATUS_", "")) {
      case "OPTIMAL", "GAPLIMIT" -> Ending.SOLVED;
      case "INFEASIBLE" -> Ending.INFEASIBLE;
      case "UNBOUNDED", "INFORUNBD" -> Ending.UNBOUNDED_OR_INFEASIBLE;
      case "TIMELIMIT" -> Ending.TIME_LIMIT;
      case "USERINTERRUPT", "TERMINATE" -> Ending.INTERRUPTED;
      default -> {
        if (!status.endsWith("LIMIT")) {
          throw new SolverFailedException("jscip ended with " + status);
        }
        yield Ending.WORK_LIMIT;
      }
    };
  }
}
