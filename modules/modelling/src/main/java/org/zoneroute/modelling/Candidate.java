package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.List;

/**
 * A solution of a model's stated constraints, put before its {@link LazyConstraints}. It has been
 * rechecked. Not thread-safe.
 */
public final class Candidate extends VariableValues {
  private final Model model;
  private final double[] values;
  private final List<Row> rows = new ArrayList<>();
  private boolean open = true;

  /** A lazy constraint that has been stated. */
  record Row(String family, List<Object> keys, Relation relation) {
    void addTo(Model model) {
      model.add(family, keys.toArray(), relation);
    }
  }

  Candidate(Model model, double[] values) {
    this.model = model;
    this.values = values;
  }

  /** Adds a constraint for the rest of this solve. The model itself does not change. */
  public void require(String name, Relation relation) {
    add(new Row(name, List.of(), relation));
  }

  /** Adds the constraint {@code family[key]} for the rest of this solve. */
  public void require(String family, Object key, Relation relation) {
    add(new Row(family, List.of(key), relation));
  }

  /** Adds the constraint {@code family[first,second]} for the rest of this solve. */
  public void require(String family, Object first, Object second, Relation relation) {
    add(new Row(family, List.of(first, second), relation));
  }

  @Override
  Model model() {
    return model;
  }

  @Override
  double[] array() {
    return values;
  }

  /** Returns the constraints required so far. */
  List<Row> rows() {
    return rows;
  }

  void close() {
    open = false;
  }

  private void add(Row row) {
    if (!open) {
      throw new IllegalStateException(
          "Constraint " + row.family() + " comes too late: require it before the callback returns");
    }
    model.checkOwns(row.relation());
    rows.add(row);
  }
}
