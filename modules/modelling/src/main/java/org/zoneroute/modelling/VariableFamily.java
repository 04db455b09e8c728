package org.zoneroute.modelling;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One variable for each key, in the order of the keys. A key is anything with {@code equals}; a
 * record serves for several indices at once. Immutable and thread-safe.
 *
 * <pre>{@code
 * VariableFamily<String> shifts = model.integers("shifts", 0, 8, List.of("early", "late"));
 * model.require("staffed", shifts.get("late").atLeast(2));
 * model.minimize(shifts.sum(wages::get));
 * }</pre>
 *
 * @param <K> the type of the keys
 */
public final class VariableFamily<K> implements Iterable<Variable> {
  private final Map<K, Variable> members;

  private VariableFamily(Map<K, Variable> members) {
    this.members = Collections.unmodifiableMap(members);
  }

  /**
   * Makes a family whose variables differ, as in {@code VariableFamily.of(zones, zone ->
   * model.integer("staff", 0, room(zone), zone))}.
   *
   * @throws IllegalArgumentException if a key is given twice; no variable is made then
   */
  public static <K> VariableFamily<K> of(
      Iterable<? extends K> keys, Function<? super K, Variable> variable) {
    Map<K, Variable> members = new LinkedHashMap<>();
    for (K key : VariableFamily.<K>distinct(keys)) {
      members.put(key, variable.apply(key));
    }
    return new VariableFamily<>(members);
  }

  /**
   * Returns the variable of a key.
   *
   * @throws IllegalArgumentException if there is no such key
   */
  public Variable get(K key) {
    Variable variable = members.get(key);
    if (variable == null) {
      throw new IllegalArgumentException("There is no key " + key + " among " + this);
    }
    return variable;
  }

  /** Returns the variables by their keys, in order. The map cannot be changed. */
  public Map<K, Variable> asMap() {
    return members;
  }

  /** Returns the part of the family whose keys pass a test. */
  public VariableFamily<K> where(Predicate<? super K> test) {
    return of(members.keySet().stream().filter(test).toList(), this::get);
  }

  /** Returns the sum of the variables. */
  public Expression sum() {
    return Expression.sum(this);
  }

  /** Returns the sum of the variables, each times the coefficient of its key. */
  public Expression sum(ToDoubleFunction<? super K> coefficient) {
    Expression.Builder sum = Expression.builder();
    members.forEach((key, variable) -> sum.add(coefficient.applyAsDouble(key), variable));
    return sum.build();
  }

  @Override
  public Iterator<Variable> iterator() {
    return members.values().iterator();
  }

  @Override
  public String toString() {
    return members.size() + " variables" + (members.isEmpty() ? "" : " from " + iterator().next());
  }

  static <K> Set<K> distinct(Iterable<? extends K> keys) {
    Set<K> distinct = new LinkedHashSet<>();
    for (K key : keys) {
      if (!distinct.add(key)) {
        throw new IllegalArgumentException(
            "The key " + key + " is given twice: a family has one variable for each key");
      }
    }
    return Collections.unmodifiableSet(distinct);
  }
}
