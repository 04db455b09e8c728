package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zoneroute.modelling.internal.Decimals;

/**
 * Why a model is infeasible: constraints and bounds that cannot hold together. Immutable, but it
 * holds handles on the model.
 *
 * <p>A variable's kind is taken as given and never listed: an integer variable stays whole, and a
 * binary one stays 0 or 1. A model may have several conflicts, of which this is one.
 */
public final class Conflict {
  /**
   * One bound of one variable.
   *
   * @param variable the variable
   * @param isUpper whether it is the upper bound
   * @param value the bound
   */
  public record Bound(Variable variable, boolean isUpper, double value) {
    @Override
    public String toString() {
      return variable + (isUpper ? " <= " : " >= ") + Decimals.text(value);
    }
  }

  private final Status status;
  private final StopReason stoppedBy;
  private final boolean byFamily;
  private final List<Constraint> constraints;
  private final List<Bound> bounds;
  private final List<String> warnings;

  Conflict(
      Status status,
      StopReason stoppedBy,
      boolean byFamily,
      List<Constraint> constraints,
      List<Bound> bounds,
      List<String> warnings) {
    this.status = status;
    this.stoppedBy = stoppedBy;
    this.byFamily = byFamily;
    this.constraints = List.copyOf(constraints);
    this.bounds = List.copyOf(bounds);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Finds a minimal conflict: without any one of its members, the others can hold. The time limit
   * and the cancellation apply to the whole search, which then returns the smallest conflict so
   * far.
   *
   * @throws SolveRefusedException if the solver cannot take the model or the options
   */
  public static Conflict find(Solver solver, Model model, SolveOptions options) {
    return new ConflictSearch(solver, model, options, false).run();
  }

  /**
   * As {@link #find}, but keeps or drops whole families: the constraints of one name, and the lower
   * or the upper bounds of the variables of one name. That takes far fewer solves.
   */
  public static Conflict findByFamily(Solver solver, Model model, SolveOptions options) {
    return new ConflictSearch(solver, model, options, true).run();
  }

  /**
   * Returns infeasible if there is a conflict, feasible if the model has a solution, and unknown if
   * the search stopped before it could tell. Only a conflict has constraints or bounds.
   */
  public Status status() {
    return status;
  }

  /** Returns why the search stopped, or why it could not settle a member. */
  public StopReason stoppedBy() {
    return stoppedBy;
  }

  /** Returns whether there is a conflict, and each member or family was shown to be needed. */
  public boolean isMinimal() {
    return status == Status.INFEASIBLE && stoppedBy == StopReason.COMPLETED;
  }

  /** Returns the constraints, in the model's order. Lazy ones come last, and belong to a copy. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the bounds, in the order of their variables. */
  public List<Bound> bounds() {
    return bounds;
  }

  /** Returns the families of the constraints, then those such as {@code upper bounds of x}. */
  public List<String> families() {
    return List.copyOf(familySizes().keySet());
  }

  /** Returns what the solver could not honour or settle. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns a heading, then a line for each member or family, and for each warning. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of(heading()));
    if (byFamily) {
      familySizes().forEach((family, size) -> lines.add("  " + family + " (" + size + ")"));
    } else {
      constraints.forEach(constraint -> lines.add("  " + constraint));
      bounds.forEach(bound -> lines.add("  " + bound));
    }
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    return String.join("\n", lines);
  }

  private String heading() {
    if (status != Status.INFEASIBLE) {
      return status == Status.FEASIBLE
          ? "There is no conflict: the model has a solution."
          : "It is unknown whether the model has a solution (" + stoppedBy.label() + ").";
    }
    return (byFamily ? "These families" : "These")
        + (isMinimal()
            ? " cannot hold together, and none can be left out:"
            : " cannot hold together. The set may not be minimal (" + stoppedBy.label() + "):");
  }

  private Map<String, Integer> familySizes() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    constraints.forEach(constraint -> sizes.merge(familyOf(constraint), 1, Integer::sum));
    bounds.forEach(bound -> sizes.merge(familyOf(bound), 1, Integer::sum));
    return sizes;
  }

  static String familyOf(Constraint constraint) {
    return withoutKeys(constraint.family());
  }

  static String familyOf(Bound bound) {
    return (bound.isUpper() ? "upper" : "lower")
        + " bounds of "
        + withoutKeys(bound.variable().family());
  }

  /** A model from a file has its keys within its names, as in {@code capacity(a)#hi}. */
  private static String withoutKeys(String name) {
    for (int at = 1; at < name.length(); at++) {
      if ("([#".indexOf(name.charAt(at)) >= 0) {
        return name.substring(0, at);
      }
    }
    return name;
  }
}
