package org.zoneroute.modelling;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A mixed-integer linear model, independent of any solver.
 *
 * <pre>{@code
 * Model model = new Model("knapsack");
 * Variable x = model.integer("x", 0, 10);
 * Variable y = model.binary("y");
 * model.require("weight", x.times(3).plus(y.times(5)).atMost(14));
 * model.maximize(x.plus(y.times(2)));
 * SolveResult result = Solvers.get("cpsat").solve(model);
 * }</pre>
 *
 * <p>A name is a family and any number of keys, shown as {@code family[key,key]}. The model keeps
 * references to the keys and calls their {@code toString} only when a name is asked for.
 *
 * <p>Build a model on one thread. While nobody changes it, any number of threads may solve it.
 */
public final class Model {
  private static final Object[] NO_KEYS = {};
  private static final int CLOCK_INTERVAL = 256;

  final Columns columns = new Columns();
  final Rows rows = new Rows();
  final OpenBounds openBounds = new OpenBounds();
  final LeastValues leastValues = new LeastValues();
  final Lineage lineage;
  private final String name;
  private final long createdAt = System.nanoTime();
  private long grownAt = createdAt;
  private Expression objective = Terms.ZERO;
  private boolean maximizing;

  /** Creates an empty model that minimises 0. */
  public Model(String name) {
    this(name, new Lineage());
  }

  private Model(String name, Lineage lineage) {
    this.name = name;
    this.lineage = lineage;
  }

  /**
   * Returns a copy that changes independently. The variables and constraints made so far stand for
   * their counterparts in the copy and in its results, so your handles work on both. A handle's own
   * methods, such as {@link Variable#lower()}, speak of the model that gave it out.
   */
  public Model copy() {
    Model copy = new Model(name, new Lineage(lineage, columns.size, rows.size));
    copy.columns.copyFrom(columns);
    copy.rows.copyFrom(rows);
    copy.openBounds.copyFrom(openBounds);
    copy.leastValues.copyFrom(leastValues);
    copy.setObjective(objective, maximizing);
    return copy;
  }

  /** Adds a variable that is 0 or 1. */
  public Variable binary(String family, Object... keys) {
    return integer(family, 0, 1, keys);
  }

  /** Adds an integer variable. A bound may be infinite. */
  public Variable integer(String family, double lower, double upper, Object... keys) {
    return new Variable(this, grown(columns.add(family, keys, lower, upper, true)));
  }

  /** Adds a real variable. A bound may be infinite. */
  public Variable continuous(String family, double lower, double upper, Object... keys) {
    return new Variable(this, grown(columns.add(family, keys, lower, upper, false)));
  }

  /** Adds the binary variable {@code family[key]} for each key. */
  public <K> VariableFamily<K> binaries(String family, Iterable<K> keys) {
    return integers(family, 0, 1, keys);
  }

  /** Adds the binary variable {@code family[row,column]} for each pair of keys. */
  public <R, C> VariableGrid<R, C> binaries(String family, Iterable<R> rows, Iterable<C> columns) {
    return integers(family, 0, 1, rows, columns);
  }

  /** Adds an integer variable for each key. */
  public <K> VariableFamily<K> integers(
      String family, double lower, double upper, Iterable<K> keys) {
    return VariableFamily.of(keys, key -> integer(family, lower, upper, key));
  }

  /** Adds an integer variable for each pair of keys. */
  public <R, C> VariableGrid<R, C> integers(
      String family, double lower, double upper, Iterable<R> rows, Iterable<C> columns) {
    return VariableGrid.of(
        rows, columns, (row, column) -> integer(family, lower, upper, row, column));
  }

  /** Adds a real variable for each key. */
  public <K> VariableFamily<K> reals(String family, double lower, double upper, Iterable<K> keys) {
    return VariableFamily.of(keys, key -> continuous(family, lower, upper, key));
  }

  /** Adds a real variable for each pair of keys. */
  public <R, C> VariableGrid<R, C> reals(
      String family, double lower, double upper, Iterable<R> rows, Iterable<C> columns) {
    return VariableGrid.of(
        rows, columns, (row, column) -> continuous(family, lower, upper, row, column));
  }

  /** Adds a constraint. */
  public Constraint require(String name, Relation relation) {
    return add(name, NO_KEYS, relation);
  }

  /** Adds the constraint {@code family[key]}. */
  public Constraint require(String family, Object key, Relation relation) {
    return add(family, new Object[] {key}, relation);
  }

  /** Adds the constraint {@code family[first,second]}. */
  public Constraint require(String family, Object first, Object second, Relation relation) {
    return add(family, new Object[] {first, second}, relation);
  }

  /** Adds the constraint {@code family[first,second,third]}. */
  public Constraint require(
      String family, Object first, Object second, Object third, Relation relation) {
    return add(family, new Object[] {first, second, third}, relation);
  }

  /** Replaces the objective by one to minimise. Its constant is the offset. */
  public void minimize(Expression expression) {
    setObjective(expression, false);
  }

  /** Replaces the objective by one to maximise. Its constant is the offset. */
  public void maximize(Expression expression) {
    setObjective(expression, true);
  }

  /** Replaces a variable's bounds. Equal bounds fix it; crossed ones make the model infeasible. */
  public void setBounds(Variable variable, double lower, double upper) {
    checkOwns(variable);
    Columns.checkLimits(lower, upper);
    columns.lower[variable.index()] = lower;
    columns.upper[variable.index()] = upper;
    openBounds.close(variable.index());
  }

  /**
   * Says that a variable's upper bound is there only because some solvers need one. Each solve and
   * each written file raises it as far as the constraints then ask, up to a limit that may be
   * infinite. {@link #setBounds} ends this.
   */
  public void widenAsNeeded(Variable variable, double limit) {
    checkOwns(variable);
    Columns.checkLimits(0, limit);
    openBounds.open(variable.index(), limit);
  }

  /**
   * Says that a variable stands for the least value that the constraints so far allow it, as a
   * makespan stands for the largest load. A solver may leave it higher, so each solution has it
   * lowered as far as all constraints and the objective let it. If it stays higher, and the
   * objective did not ask for that, the result has a warning that ends in this advice.
   */
  public void keepLeast(Variable variable, String advice) {
    checkOwns(variable);
    leastValues.add(variable.index(), rows.size, advice);
  }

  /**
   * Replaces a constraint's limits. They apply to its {@linkplain Constraint#expression() terms}
   * alone: {@code x + 2 ≤ y} is held as {@code x - y ≤ -2}.
   */
  public void setLimits(Constraint constraint, double lower, double upper) {
    int slot = slotOf(constraint);
    Columns.checkLimits(lower, upper);
    rows.lower[slot] = lower;
    rows.upper[slot] = upper;
  }

  /** Removes a constraint. The handles on all others stay valid. */
  public void remove(Constraint constraint) {
    rows.remove(slotOf(constraint));
  }

  /**
   * Sets a variable's value in the warm start, replacing an earlier one. The start may be partial.
   * If it is complete and feasible, no solve returns anything worse.
   */
  public void hint(Variable variable, double value) {
    checkOwns(variable);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The hint for " + variable + " is " + value);
    }
    columns.hint[variable.index()] = value;
  }

  /** Empties the warm start. */
  public void clearHints() {
    Arrays.fill(columns.hint, Double.NaN);
  }

  /** Returns the model's name. */
  public String name() {
    return name;
  }

  /** Returns the number of variables. */
  public int variableCount() {
    return columns.size;
  }

  /** Returns the number of constraints. */
  public int constraintCount() {
    return rows.count();
  }

  /** Returns the number of non-zero coefficients in all constraints. */
  public int nonZeroCount() {
    return rows.termCount();
  }

  /** Returns the variable at a position. */
  public Variable variable(int index) {
    return new Variable(this, Objects.checkIndex(index, columns.size));
  }

  /** Returns the constraint at a position. */
  public Constraint constraint(int index) {
    return new Constraint(this, rows.live().slot(Objects.checkIndex(index, rows.count())));
  }

  /** Returns the variables added so far, in order. */
  public List<Variable> variables() {
    return IntStream.range(0, columns.size).mapToObj(this::variable).toList();
  }

  /** Returns the constraints, in order. */
  public List<Constraint> constraints() {
    return IntStream.range(0, rows.count()).mapToObj(this::constraint).toList();
  }

  /** Returns the objective: each variable once, no zero coefficient, the offset as its constant. */
  public Expression objective() {
    return objective;
  }

  /** Returns whether the objective is maximised. */
  public boolean isMaximizing() {
    return maximizing;
  }

  /** Copies the model into flat arrays. */
  public ModelArrays toArrays() {
    return new ModelArrays(this);
  }

  @Override
  public String toString() {
    return name + " (" + columns.size + " variables, " + rows.count() + " constraints)";
  }

  Duration buildTime() {
    return Duration.ofNanos(grownAt - createdAt);
  }

  boolean owns(Expression expression) {
    return foreignTerm(expression) < 0;
  }

  void checkOwns(Expression expression) {
    int term = foreignTerm(expression);
    if (term >= 0) {
      throw new IllegalArgumentException(
          "Variable " + expression.variable(term) + " belongs to another model than " + this);
    }
  }

  /** Returns the first term whose variable this model does not have, or -1. */
  private int foreignTerm(Expression expression) {
    Model owner = expression.owner();
    if (owner != this && owner != null) {
      int common = lineage.commonVariables(owner.lineage);
      for (int term = 0; term < expression.termCount(); term++) {
        if (expression.column(term) >= common) {
          return term;
        }
      }
    }
    return -1;
  }

  private int slotOf(Constraint constraint) {
    if (constraint.slot >= lineage.commonRows(constraint.model.lineage)) {
      throw new IllegalArgumentException(
          "Constraint " + constraint.name() + " belongs to another model than " + this);
    }
    if (rows.isRemoved(constraint.slot)) {
      throw new IllegalArgumentException(
          "Constraint " + constraint.name() + " has been removed from " + this);
    }
    return constraint.slot;
  }

  private Constraint add(String family, Object[] keys, Relation relation) {
    checkOwns(relation.left);
    checkOwns(relation.right);
    return new Constraint(this, grown(rows.add(family, keys, relation, columns.size)));
  }

  private void setObjective(Expression expression, boolean maximize) {
    checkOwns(expression);
    Rows merged = new Rows();
    merged.add("", NO_KEYS, expression.equalTo(0), columns.size);
    objective = merged.terms(this, 0, expression.constant());
    maximizing = maximize;
    grownAt = System.nanoTime();
  }

  /** Reading the clock costs as much as adding a variable, so a large model reads it seldom. */
  private int grown(int index) {
    if (index < CLOCK_INTERVAL || index % CLOCK_INTERVAL == 0) {
      grownAt = System.nanoTime();
    }
    return index;
  }
}
