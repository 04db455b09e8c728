package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zoneroute.modelling.internal.Decimals;

/**
 * The variables that stand for a maximum but are only required to be at least that, so that a
 * solver may leave them anywhere above. See {@link Model#keepLeast}.
 */
final class LeastValues {
  /** A difference below this share of a value is a solver's noise. */
  private static final double NOISE = 1e-6;

  /** Absorbs the rounding of a row's sum, and is far below the step of any row a solver takes. */
  private static final double ROUNDING = 1e-9;

  /** A run of variables, the number of rows that there were when they were declared, and advice. */
  private record Group(int first, int end, int ownRows, String advice) {}

  private final List<Group> groups = new ArrayList<>();

  void add(int column, int ownRows, String advice) {
    int last = groups.size() - 1;
    if (last >= 0
        && groups.get(last).end == column
        && groups.get(last).ownRows == ownRows
        && groups.get(last).advice.equals(advice)) {
      groups.set(last, new Group(groups.get(last).first, column + 1, ownRows, advice));
    } else {
      groups.add(new Group(column, column + 1, ownRows, advice));
    }
  }

  void copyFrom(LeastValues other) {
    groups.addAll(other.groups);
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  /** Lowers the variables in a solution, in place. Returns warnings of those that stay too high. */
  List<String> settle(Model model, boolean relaxed, double[] values) {
    if (groups.isEmpty()) {
      return List.of();
    }
    Descent descent = new Descent(model, relaxed, values);
    for (Group group : groups) {
      for (int column = group.first; column < group.end; column++) {
        descent.lower(column, group);
      }
    }
    return List.copyOf(descent.warnings.values());
  }

  /** Lowers one variable after another, in place. */
  private final class Descent {
    private final Model model;
    private final Rows rows;
    private final boolean relaxed;
    private final double[] values;
    private final double[] activity;

    /** Each variable's coefficient in the objective, as one to minimise. */
    private final double[] costs;

    /** For each declared variable that is above its lower bound, its rows and coefficients. */
    private final Map<Integer, List<Entry>> entries = new LinkedHashMap<>();

    /** For a binary variable at 1, an indicator constraint that would bind if it fell to 0. */
    private final Map<Integer, Integer> switchedOff = new LinkedHashMap<>();

    /** One warning for each piece of advice. */
    private final Map<String, String> warnings = new LinkedHashMap<>();

    private record Entry(int row, double coefficient) {}

    Descent(Model model, boolean relaxed, double[] values) {
      this.model = model;
      this.relaxed = relaxed;
      this.values = values;
      rows = model.rows;
      boolean[] raised = new boolean[values.length];
      for (Group group : groups) {
        for (int column = group.first; column < group.end; column++) {
          raised[column] = values[column] > model.columns.lower[column];
        }
      }
      activity = new double[rows.size];
      for (int row = 0; row < rows.size; row++) {
        Condition condition = rows.conditions.get(row);
        if (condition != null && !condition.holds(values)) {
          if (!condition.value()) {
            switchedOff.put(condition.variable().index(), row);
          }
          continue;
        }
        for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
          int column = rows.columns[term];
          activity[row] += rows.coefficients[term] * values[column];
          if (raised[column] && !rows.isRemoved(row)) {
            entries
                .computeIfAbsent(column, first -> new ArrayList<>())
                .add(new Entry(row, rows.coefficients[term]));
          }
        }
      }
      costs = new double[values.length];
      for (int term = 0; term < model.objective().termCount(); term++) {
        costs[model.objective().column(term)] =
            (model.isMaximizing() ? -1 : 1) * model.objective().coefficient(term);
      }
    }

    void lower(int column, Group group) {
      List<Entry> own = entries.getOrDefault(column, List.of());
      double ownRoom = values[column] - model.columns.lower[column];
      int holder = switchedOff.getOrDefault(column, -1);
      double otherRoom = holder < 0 ? Double.POSITIVE_INFINITY : 0;
      for (Entry entry : own) {
        double limit = (entry.coefficient > 0 ? rows.lower : rows.upper)[entry.row];
        double room = (activity[entry.row] - limit) / entry.coefficient;
        if (entry.row < group.ownRows) {
          ownRoom = Math.min(ownRoom, room);
        } else if (room < otherRoom) {
          otherRoom = room;
          holder = entry.row;
        }
      }
      boolean whole = model.columns.integer[column] && !relaxed;
      double noise = whole ? NOISE : NOISE * Math.max(1, Math.abs(values[column]));
      double room = Math.min(ownRoom, otherRoom);
      double drop = whole ? Math.floor(room + ROUNDING) : room;
      if (costs[column] < 0 || drop <= noise) {
        drop = 0;
      }
      values[column] -= drop;
      for (Entry entry : own) {
        activity[entry.row] -= drop * entry.coefficient;
      }
      if (ownRoom - drop > (whole ? 1 - noise : noise)) {
        explain(column, otherRoom - drop, holder, whole, noise, group.advice);
      }
    }

    /** Says why a variable is above what its own rows need, unless the objective asked for it. */
    private void explain(
        int column, double room, int holder, boolean whole, double noise, String advice) {
      String cause;
      if (room <= noise) {
        if (costs[column] != 0) {
          return;
        }
        cause = "constraint " + rows.names.get(holder) + " holds it up";
      } else if (whole && room < 1 - noise) {
        cause = "constraint " + rows.names.get(holder) + " rounds it up to a whole number";
      } else {
        cause = "the objective rewards that";
      }
      warnings.putIfAbsent(
          advice,
          "%s is %s, more than it stands for, since %s: %s"
              .formatted(
                  model.columns.names.get(column), Decimals.text(values[column]), cause, advice));
    }
  }
}
