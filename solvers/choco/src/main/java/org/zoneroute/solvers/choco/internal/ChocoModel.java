package org.zoneroute.solvers.choco.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Extremum;
import org.zoneroute.modelling.spi.Indicator;
import org.zoneroute.modelling.spi.IntegerModel;
import org.zoneroute.modelling.spi.Job;

/** A job's model in Choco's terms. */
final class ChocoModel {
  /** Sums and differences of two numbers up to here fit an int. */
  private static final long WIDEST = 1_000_000_000;

  /**
   * Rows can narrow each other's domains by 1 at a time, as x < y and y < x do, and Choco's own
   * rows cannot be stopped in that. So a row with a domain wider than this is a {@link LongRow}.
   */
  private static final int QUICK_DOMAIN = 100_000;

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
        int row = step - variables.length;
        addRow(row, scaled.rowLower(row), scaled.rowUpper(row), Constraint::post);
      }
    }
    model.indicators().forEach(this::addIndicator);
    model.extrema().forEach(this::addExtremum);
    return true;
  }

  /** Adds the objective as a row with no limit yet. */
  LongRow addObjective() {
    long[] costs = new long[variables.length];
    Arrays.setAll(costs, scaled::cost);
    LongRow objective = new LongRow(variables.clone(), costs, NO_LIMIT, job::shouldStop);
    new Constraint("objective", objective).post();
    return objective;
  }

  private void addIndicator(Indicator indicator) {
    IntVar variable = variables[indicator.variable()];
    IntegerModel.Limits limits = scaled.limits(indicator);
    if (variable.isInstantiatedTo(indicator.value() ? 1 : 0)) {
      addRow(indicator.row(), limits.lower(), limits.upper(), Constraint::post);
    } else if (!variable.isInstantiated()) {
      BoolVar literal = indicator.value() ? (BoolVar) variable : ((BoolVar) variable).not();
      addRow(indicator.row(), limits.lower(), limits.upper(), row -> row.impliedBy(literal));
    }
  }

  private void addExtremum(Extremum extremum) {
    IntVar result = variables[extremum.result()];
    IntVar[] operands = extremum.operands().stream().map(j -> variables[j]).toArray(IntVar[]::new);
    (extremum.isMax() ? choco.max(result, operands) : choco.min(result, operands)).post();
  }

  private void addRow(int row, long lower, long upper, Consumer<Constraint> add) {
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
    boolean small =
        2 * magnitude < WIDEST
            && Arrays.stream(terms).allMatch(term -> term.getDomainSize() <= QUICK_DOMAIN);
    if (small && lower == upper) {
      add.accept(scalar(terms, coefficients, "=", upper));
      return;
    }
    if (upper != Long.MAX_VALUE) {
      add.accept(atMost(terms, coefficients, upper, small));
    }
    if (lower != Long.MIN_VALUE) {
      add.accept(atMost(terms, Arrays.stream(coefficients).map(c -> -c).toArray(), -lower, small));
    }
  }

  private Constraint atMost(IntVar[] terms, long[] coefficients, long limit, boolean small) {
    return small
        ? scalar(terms, coefficients, "<=", limit)
        : new Constraint(
            "long row", new LongRow(terms.clone(), coefficients, limit, job::shouldStop));
  }

  private Constraint scalar(IntVar[] terms, long[] coefficients, String relation, long limit) {
    if (terms.length == 0) {
      return choco.falseConstraint(); // A limit on nothing is open unless it cannot be met.
    }
    int[] narrow = Arrays.stream(coefficients).mapToInt(Math::toIntExact).toArray();
    // Never split into partial sums, whose variables the search would not know.
    return choco.scalar(terms, narrow, relation, Math.toIntExact(limit), Integer.MAX_VALUE);
  }
}
