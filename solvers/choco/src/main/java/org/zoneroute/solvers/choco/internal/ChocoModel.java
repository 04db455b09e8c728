package org.zoneroute.solvers.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.IntegerModel;
import org.zoneroute.modelling.spi.Job;

/** A job's model in Choco's terms. */
final class ChocoModel {
  /** Sums and differences of two numbers up to here fit an int. */
  private static final long WIDEST = 1_000_000_000;

  private static final long NO_LIMIT = 1L << 60;
  private static final int STOP_CHECK_INTERVAL = 1024;

  final IntegerModel scaled;
  final Model choco;
  final IntVar[] variables;
  private final Job job;
  private final ModelArrays model;

  ChocoModel(Job job) {
    this.job = job;
    model = job.model();
    scaled = new IntegerModel(model, "choco", WIDEST);
    // Views overflow silently. Clause learning, which fails on large coefficients, is off as well.
    choco =
        new Model(
            model.name(),
            SettingsBuilder.prod()
                .setEnableViews(false)
                .setEnableTableSubstitution(false)
                .setLCG(false));
    variables = new IntVar[model.variableCount()];
  }

  /** Adds the variables and rows. Returns false if the job was stopped first. */
  boolean load() {
    for (int step = 0; step < variables.length + model.rowCount(); step++) {
      if (step % STOP_CHECK_INTERVAL == 0 && job.shouldStop()) {
        return false;
      }
      if (step < variables.length) {
        variables[step] =
            choco.intVar("", (int) scaled.lower(step), (int) scaled.upper(step), true);
      } else {
        addRow(step - variables.length);
      }
    }
    return true;
  }

  /** Adds the objective as a row with no limit yet. */
  LongRow addObjective() {
    long[] costs = new long[variables.length];
    Arrays.setAll(costs, scaled::cost);
    return post(new LongRow(variables.clone(), costs, NO_LIMIT));
  }

  private void addRow(int row) {
    int from = model.rowStarts()[row];
    IntVar[] terms = new IntVar[model.rowStarts()[row + 1] - from];
    long[] coefficients = new long[terms.length];
    double magnitude = 0;
    for (int k = 0; k < terms.length; k++) {
      terms[k] = variables[model.columns()[from + k]];
      coefficients[k] = scaled.coefficient(from + k);
      magnitude +=
          Math.abs((double) coefficients[k])
              * Math.max(1, Math.max(-terms[k].getLB(), terms[k].getUB()));
    }
    long lower = scaled.rowLower(row);
    long upper = scaled.rowUpper(row);
    boolean small = 2 * magnitude < WIDEST;
    if (small && lower == upper) {
      addScalar(terms, coefficients, "=", upper);
      return;
    }
    if (upper != Long.MAX_VALUE) {
      addAtMost(terms, coefficients, upper, small);
    }
    if (lower != Long.MIN_VALUE) {
      addAtMost(terms, Arrays.stream(coefficients).map(c -> -c).toArray(), -lower, small);
    }
  }

  private void addAtMost(IntVar[] terms, long[] coefficients, long limit, boolean small) {
    if (small) {
      addScalar(terms, coefficients, "<=", limit);
    } else {
      post(new LongRow(terms.clone(), coefficients, limit));
    }
  }

  private void addScalar(IntVar[] terms, long[] coefficients, String relation, long limit) {
    int[] narrow = Arrays.stream(coefficients).mapToInt(Math::toIntExact).toArray();
    // Never split into partial sums, whose variables the search would not know.
    choco.scalar(terms, narrow, relation, Math.toIntExact(limit), Integer.MAX_VALUE).post();
  }

  private static LongRow post(LongRow row) {
    new Constraint("long row", row).post();
    return row;
  }
}
