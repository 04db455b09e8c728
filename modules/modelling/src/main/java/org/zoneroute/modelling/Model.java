package org.zoneroute.modelling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.zoneroute.modelling.spi.NativeForm;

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

  /** The objectives, most important first. */
  final List<Goal> goals = new ArrayList<>();

  final List<LazyConstraints> lazy = new ArrayList<>();
  final List<OuterConstraints> outer = new ArrayList<>();

  /** Rises with each change, so that a solve can tell that it missed one. */
  int changes;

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
    goals.forEach(goal -> copy.addGoal(goal.expression(), goal.maximizing(), false));
    copy.lazy.addAll(lazy);
    copy.outer.addAll(outer);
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

  /**
   * Adds a variable that equals the largest of the parts, and a constraint of the same name that
   * says so. The variable is integer if the parts can only be whole.
   */
  public Variable max(String family, Iterable<? extends Expression> parts, Object... keys) {
    return Definition.add(this, family, keys, parts, true);
  }

  /** As {@link #max}, for the smallest of the parts. */
  public Variable min(String family, Iterable<? extends Expression> parts, Object... keys) {
    return Definition.add(this, family, keys, parts, false);
  }

  /** Adds constraints that are stated only when a candidate solution breaks them. */
  public void requireLazily(LazyConstraints constraints) {
    lazy.add(Objects.requireNonNull(constraints));
    changes++;
  }

  /** Replaces all objectives by one to minimise. Its constant is the offset. */
  public void minimize(Expression expression) {
    addGoal(expression, false, true);
  }

  /** Replaces all objectives by one to maximise. Its constant is the offset. */
  public void maximize(Expression expression) {
    addGoal(expression, true, true);
  }

  /** Adds an objective to minimise among the solutions that are best by all earlier ones. */
  public void thenMinimize(Expression expression) {
    addGoal(expression, false, false);
  }

  /** Adds an objective to maximise among the solutions that are best by all earlier ones. */
  public void thenMaximize(Expression expression) {
    addGoal(expression, true, false);
  }

  /** Replaces a variable's bounds. Equal bounds fix it; crossed ones make the model infeasible. */
  public void setBounds(Variable variable, double lower, double upper) {
    checkOwns(variable);
    Columns.checkLimits(lower, upper);
    columns.lower[variable.index()] = lower;
    columns.upper[variable.index()] = upper;
    openBounds.close(variable.index());
    changes++;
  }

  /** Chooses whether a variable takes whole values only. */
  public void setInteger(Variable variable, boolean integer) {
    checkOwns(variable);
    columns.integer[variable.index()] = integer;
    changes++;
  }

  /** Notes constraints that only a method of their own enforces. A plain solve warns of them. */
  public void requireOutside(OuterConstraints constraints) {
    outer.add(Objects.requireNonNull(constraints));
    changes++;
  }

  /** Removes the outer constraints of one kind, for their method to enforce, and returns them. */
  public <T extends OuterConstraints> List<T> takeOuterConstraints(Class<T> kind) {
    List<T> taken = outer.stream().filter(kind::isInstance).map(kind::cast).toList();
    outer.removeIf(kind::isInstance);
    changes++;
    return taken;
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
    if (rows.definitions.containsKey(slot)) {
      throw new IllegalArgumentException(
          constraint.name() + " is a max or min, and has no limits: bound its variable instead");
    }
    Columns.checkLimits(lower, upper);
    changes++;
    rows.lower[slot] = lower;
    rows.upper[slot] = upper;
  }

  /** Removes a constraint. The handles on all others stay valid. */
  public void remove(Constraint constraint) {
    rows.remove(slotOf(constraint));
    changes++;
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
    changes++;
  }

  /** Sets several values in the warm start, such as those of an earlier result. */
  public void hint(Map<Variable, Double> values) {
    values.forEach(this::hint);
  }

  /** Empties the warm start. */
  public void clearHints() {
    Arrays.fill(columns.hint, Double.NaN);
    changes++;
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

  /**
   * Returns the first objective: each variable once, no zero coefficient, the offset as its
   * constant.
   */
  public Expression objective() {
    return goal().expression();
  }

  /** Returns whether the first objective is maximised. */
  public boolean isMaximizing() {
    return goal().maximizing();
  }

  /** Returns whether one of the {@link #objectives()} is maximised. */
  public boolean isMaximizing(int rank) {
    return goals.get(rank).maximizing();
  }

  /** Returns the objectives, most important first. The list is empty until one is set. */
  public List<Expression> objectives() {
    return goals.stream().map(Goal::expression).toList();
  }

  /** Returns whether there are lazy constraints, so that the rows are not the whole model. */
  public boolean hasLazyConstraints() {
    return !lazy.isEmpty();
  }

  /** Returns whether there are constraints that only a method of their own enforces. */
  public boolean hasOuterConstraints() {
    return !outer.isEmpty();
  }

  /**
   * Returns a {@linkplain #copy() copy} with the same optimum, in which indicator constraints, max
   * and min are linear rows. This is what files hold, and what a solver without these forms gets.
   *
   * @throws SolveRefusedException naming a variable whose missing bound leaves no finite big M
   */
  public Model linearized() {
    return Lowering.linearize(this);
  }

  /**
   * Copies the model, with its first objective, into flat arrays. Each max and min adds rows, and
   * perhaps variables, after the model's own.
   */
  public ModelArrays toArrays() {
    return new ModelArrays(
        rows.definitions.isEmpty()
            ? this
            : new Lowering(this, EnumSet.allOf(NativeForm.class)).model());
  }

  @Override
  public String toString() {
    return name + " (" + columns.size + " variables, " + rows.count() + " constraints)";
  }

  Goal goal() {
    return goals.isEmpty() ? new Goal(Terms.ZERO, false) : goals.get(0);
  }

  Duration buildTime() {
    return Duration.ofNanos(grownAt - createdAt);
  }

  boolean owns(Expression expression) {
    return lineage.foreignTerm(expression) < 0;
  }

  void checkOwns(Expression expression) {
    int term = lineage.foreignTerm(expression);
    if (term >= 0) {
      throw new IllegalArgumentException(
          "Variable " + expression.variable(term) + " belongs to another model than " + this);
    }
  }

  void checkOwns(Relation relation) {
    checkOwns(relation.left);
    checkOwns(relation.right);
    if (relation.condition != null) {
      checkOwns(relation.condition.variable());
    }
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

  Constraint add(String family, Object[] keys, Relation relation) {
    checkOwns(relation);
    return new Constraint(this, grown(rows.add(family, keys, relation, columns.size)));
  }

  /** Returns the expression with each variable once, as this model's own. */
  Expression merged(Expression expression) {
    checkOwns(expression);
    return rows.merged(this, expression);
  }

  private void addGoal(Expression expression, boolean maximize, boolean replacing) {
    Goal goal = new Goal(merged(expression), maximize);
    if (replacing) {
      goals.clear();
    }
    goals.add(goal);
    changes++;
    grownAt = System.nanoTime();
  }

  /** Reading the clock costs as much as adding a variable, so a large model reads it seldom. */
  private int grown(int index) {
    changes++;
    if (index < CLOCK_INTERVAL || index % CLOCK_INTERVAL == 0) {
      grownAt = System.nanoTime();
    }
    return index;
  }
}
