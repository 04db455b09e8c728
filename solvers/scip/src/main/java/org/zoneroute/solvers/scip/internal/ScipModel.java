package org.zoneroute.solvers.scip.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Indicator;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.LazyRows;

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
    model.indicators().forEach(this::addIndicator);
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
    addLinear(terms(row), coefficients(row, 1), model.rowLower()[row], model.rowUpper()[row]);
  }

  /** Adds a row to a search that is under way. SCIP finds the transformed variables itself. */
  void addRow(LazyRows.Row row) {
    addLinear(
        row.terms().keySet().stream().mapToLong(j -> variables[j]).toArray(),
        row.terms().values().stream().mapToDouble(coefficient -> coefficient).toArray(),
        row.lower(),
        row.upper());
  }

  /** Changes by a count how many constraints keep each variable from moving either way. */
  void lockAll(int type, int count) {
    for (long variable : variables) {
      Scip.check(Scip.addVarLocksType(scip, variable, type, count, count));
    }
  }

  private void addLinear(long[] terms, double[] coefficients, double lower, double upper) {
    Scip.check(
        Scip.createConsBasicLinear(
            scip,
            handle,
            ROW_NAME,
            terms.length,
            terms,
            coefficients,
            finite(lower),
            finite(upper)));
    addCreated();
  }

  /** SCIP's indicator is one upper limit that holds at 1. */
  private void addIndicator(Indicator indicator) {
    long literal = variables[indicator.variable()];
    if (!indicator.value()) {
      Scip.check(Scip.getNegatedVar(scip, literal, handle));
      literal = handle[0];
    }
    long[] terms = terms(indicator.row());
    for (int sign : new int[] {1, -1}) {
      double limit = sign > 0 ? indicator.upper() : -indicator.lower();
      if (Double.isFinite(limit)) {
        double[] coefficients = coefficients(indicator.row(), sign);
        Scip.check(
            Scip.createConsBasicIndicator(
                scip, handle, ROW_NAME, literal, terms.length, terms, coefficients, limit));
        addCreated();
      }
    }
  }

  private long[] terms(int row) {
    int from = model.rowStarts()[row];
    long[] terms = new long[model.rowStarts()[row + 1] - from];
    Arrays.setAll(terms, k -> variables[model.columns()[from + k]]);
    return terms;
  }

  private double[] coefficients(int row, int sign) {
    int from = model.rowStarts()[row];
    double[] coefficients = new double[model.rowStarts()[row + 1] - from];
    Arrays.setAll(coefficients, k -> sign * model.coefficients()[from + k]);
    return coefficients;
  }

  private void addCreated() {
    Scip.check(Scip.addCons(scip, handle[0]));
    Scip.check(Scip.releaseCons(scip, handle));
  }

  private void addWarmStart() {
    int[] hinted = model.hinted();
    if (hinted.length == 0) {
      return;
    }
    // An indicator brings a slack variable of SCIP's own, which it has to fill in.
    Scip.check(
        hinted.length == variables.length && model.indicators().isEmpty()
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
