package org.zoneroute.routing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;

/** What {@link RoutableLoads#solve} found. Immutable and thread-safe. */
public final class RoutedSolution {
  private final SolveResult result;
  private final LoadVariables own;
  private final List<LoadVariables> solved;
  private final Map<LoadVariables, Routing> routings;
  private final Model withCuts;

  RoutedSolution(
      SolveResult result,
      LoadVariables own,
      List<LoadVariables> solved,
      Map<LoadVariables, Routing> routings,
      Model withCuts) {
    this.result = result;
    this.own = own;
    this.solved = solved;
    this.routings = routings;
    this.withCuts = withCuts;
  }

  /**
   * The result of your model. It has a solution only together with routings that fit it. Its bound,
   * and a status of optimal or infeasible, hold for all routings.
   */
  public SolveResult result() {
    return result;
  }

  /**
   * If there is a solution, a checked routing within every {@link RoutableLoads#load} of it, for
   * the instance whose loads were asked to solve.
   */
  public Optional<Routing> routing() {
    return Optional.ofNullable(routings.get(own));
  }

  /**
   * As {@link #routing()}, for any instance in the model.
   *
   * @throws InvalidInputException if these loads were not part of the model when it was solved
   */
  public Optional<Routing> routing(RoutableLoads loads) {
    if (!solved.contains(loads.variables())) {
      throw new InvalidInputException(
          "the loads of %s were not in the model that was solved; add them first, and solve again"
              .formatted(loads.instance()));
    }
    return Optional.ofNullable(routings.get(loads.variables()));
  }

  /**
   * A new copy of your model with the cuts that were found, as constraints named {@code
   * routable[instance,zones]}. Every routable solution meets them, and the bound is this model's.
   * After an infeasible result, {@link org.zoneroute.modelling.Conflict#find} on it says why.
   */
  public Model modelWithCuts() {
    return withCuts.copy();
  }

  @Override
  public String toString() {
    return result.toString();
  }
}
