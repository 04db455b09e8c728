package org.zoneroute.modelling;

import java.time.Duration;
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
  private final String name;
  private final long createdAt = System.nanoTime();
  private long grownAt = createdAt;
  private Expression objective = Terms.ZERO;
  private boolean maximizing;

  /** Creates an empty model that minimises 0. */
  public Model(String name) {
    this.name = name;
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
    return rows.size;
  }

  /** Returns the number of non-zero coefficients in all constraints. */
  public int nonZeroCount() {
    return rows.starts[rows.size];
  }

  /** Returns the variable at a position. */
  public Variable variable(int index) {
    return new Variable(this, Objects.checkIndex(index, columns.size));
  }

  /** Returns the constraint at a position. */
  public Constraint constraint(int index) {
    return new Constraint(this, Objects.checkIndex(index, rows.size));
  }

  /** Returns the variables added so far, in order. */
  public List<Variable> variables() {
    return IntStream.range(0, columns.size).mapToObj(this::variable).toList();
  }

  /** Returns the constraints added so far, in order. */
  public List<Constraint> constraints() {
    return IntStream.range(0, rows.size).mapToObj(this::constraint).toList();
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
    return name + " (" + columns.size + " variables, " + rows.size + " constraints)";
  }

  Duration buildTime() {
    return Duration.ofNanos(grownAt - createdAt);
  }

  void checkOwns(Expression expression) {
    if (expression.termCount() > 0 && expression.owner() != this) {
      throw new IllegalArgumentException(
          "Variable " + expression.variable(0) + " belongs to another model than " + this);
    }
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
