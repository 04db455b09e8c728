package org.zoneroute.solvers.scip.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Job;

/** Hands a job's model and warm start to SCIP. */
final class ScipModel {
  private static final int BINARY = 0;
  private static final int INTEGER = 1;
  private static final int CONTINUOUS = 3;
  private static final double INFINITY = 1e20;
  private static final int STOP_CHECK_INTERVAL = 4096;
  private static final byte[] ROW_NAME = {'c', 0};

  private final long scip;
  private final Job job;
  private final ModelArrays model;
  private final long[] variables;
  private final long[] handle = new long[1];

  ScipModel(long scip, Job job) {
    this.scip = scip;
    this.job = job;
    model = job.model();
    variables = new long[model.variableCount()];
  }

  /** Returns false if the job was stopped first. */
  boolean load() {
    Scip.check(Scip.createProbBasic(scip, "model"));
    Scip.check(Scip.setObjsense(scip, model.isMaximizing() ? -1 : 1));
    Scip.check(Scip.addOrigObjoffset(scip, model.offset()));
    if (!forEach(variables.length, this::addVariable) || !forEach(model.rowCount(), this::addRow)) {
      return false;
    }
    addWarmStart();
    return true;
  }

  double[] values(long solution) {
    double[] values = new double[variables.length];
    Scip.check(Scip.getSolVals(scip, solution, variables.length, variables, values));
    return values;
  }

  private boolean forEach(int count, IntConsumer action) {
    for (int index = 0; index < count; index++) {
      if (index % STOP_CHECK_INTERVAL == 0 && job.shouldStop()) {
        return false;
      }
      action.accept(index);
    }
    return true;
  }

  private void addVariable(int j) {
    double lower = finite(model.lower()[j]);
    double upper = finite(model.upper()[j]);
    int type = !model.integer()[j] ? CONTINUOUS : lower >= 0 && upper <= 1 ? BINARY : INTEGER;
    Scip.check(Scip.createVarBasic(scip, handle, 0, lower, upper, model.objective()[j], type));
    variables[j] = handle[0];
    Scip.check(Scip.addVar(scip, handle[0]));
    // The problem's own reference keeps the variable alive.
    Scip.check(Scip.releaseVar(scip, handle));
  }

  private void addRow(int row) {
    int from = model.rowStarts()[row];
    long[] terms = new long[model.rowStarts()[row + 1] - from];
    Arrays.setAll(terms, k -> variables[model.columns()[from + k]]);
    double[] coefficients = Arrays.copyOfRange(model.coefficients(), from, from + terms.length);
    Scip.check(
        Scip.createConsBasicLinear(
            scip,
            handle,
            ROW_NAME,
            terms.length,
            terms,
            coefficients,
            finite(model.rowLower()[row]),
            finite(model.rowUpper()[row])));
    Scip.check(Scip.addCons(scip, handle[0]));
    Scip.check(Scip.releaseCons(scip, handle));
  }

  private void addWarmStart() {
    int[] hinted = model.hinted();
    if (hinted.length == 0) {
      return;
    }
    Scip.check(
        hinted.length == variables.length
            ? Scip.createOrigSol(scip, handle, 0)
            : Scip.createPartialSol(scip, handle, 0));
    for (int j : hinted) {
      Scip.check(Scip.setSolVal(scip, handle[0], variables[j], model.hints()[j]));
    }
    Scip.check(Scip.addSolFree(scip, handle, new int[1]));
  }

  private static double finite(double limit) {
    return Math.max(-INFINITY, Math.min(INFINITY, limit));
  }
}
