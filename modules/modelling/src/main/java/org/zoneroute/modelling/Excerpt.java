package org.zoneroute.modelling;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A model of some constraints of another, with only the variables that they use. These begin
 * without bounds, unless one is the condition of an indicator constraint, and so binary.
 */
final class Excerpt {
  final Model model;

  /** For the position of a variable in the source, its counterpart, in the excerpt's order. */
  final Map<Integer, Variable> variables = new LinkedHashMap<>();

  private final Model source;

  Excerpt(Model source) {
    this.source = source;
    model = new Model(source.name());
  }

  void add(Constraint constraint) {
    Definition definition = source.rows.definitions.get(constraint.slot);
    if (definition == null) {
      add(constraint.name(), constraint.relation());
    } else {
      new Definition(
              variable(definition.result().index()),
              definition.parts().stream().map(this::translate).toList(),
              definition.isMax())
          .require(model, constraint.name(), new Object[0]);
    }
  }

  void add(String name, Relation relation) {
    Condition condition = relation.condition;
    if (condition != null) {
      condition = new Condition(variable(condition.variable().index()), condition.value());
      model.setBounds(condition.variable(), 0, 1);
    }
    model.require(
        name,
        new Relation(
            translate(relation.left),
            translate(relation.right),
            relation.lower,
            relation.upper,
            condition));
  }

  /** Returns the counterpart of the source's variable at a position, adding it if need be. */
  Variable variable(int column) {
    return variables.computeIfAbsent(
        column,
        added -> {
          Variable original = source.variable(column);
          double infinity = Double.POSITIVE_INFINITY;
          return original.isInteger()
              ? model.integer(original.name(), -infinity, infinity)
              : model.continuous(original.name(), -infinity, infinity);
        });
  }

  private Expression translate(Expression expression) {
    Expression.Builder translated = Expression.builder().add(expression.constant());
    for (int term = 0; term < expression.termCount(); term++) {
      translated.add(expression.coefficient(term), variable(expression.column(term)));
    }
    return translated.build();
  }
}
