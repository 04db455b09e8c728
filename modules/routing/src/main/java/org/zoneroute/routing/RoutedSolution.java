package org.zoneroute.routing;

import java.util.Optional;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.routing.internal.loads.LoadSolve;
import org.zoneroute.routing.internal.loads.LoadVariables;

/** What {@link RoutableLoads#solve} found. Immutable and thread-safe. */
public final class RoutedSolution {
  private final LoadSolve.Answer answer;
  private final LoadVariables own;

  RoutedSolution(LoadSolve.Answer answer, LoadVariables own) {
    this.answer = answer;
    this.own = own;
  }

  /**
   * The result of your model. It has a solution only together with routings that fit it. Its bound,
   * and a status of optimal or infeasible, hold for all routings.
   */
  public SolveResult result() {
    return answer.result();
  }

  /**
   * If there is a solution, a checked routing within every {@link RoutableLoads#load} of it, for
   * the instance whose loads were asked to solve.
   */
  public Optional<Routing> routing() {
    return Optional.ofNullable(answer.routings().get(own));
  }

  /**
   * As {@link #routing()}, for any instance in the model.
   *
   * @throws InvalidInputException if these loads were not part of the model when it was solved
   */
  public Optional<Routing> routing(RoutableLoads loads) {
    if (!answer.solved().contains(loads.variables())) {
      throw new InvalidInputException(
          "the loads of %s were not in the model that was solved; add them first, and solve again"
              .formatted(loads.instance()));
    }
    return Optional.ofNullable(answer.routings().get(loads.variables()));
  }

  /**
   * A new copy of your model with the cuts that were found, as constraints named {@code
   * routable[instance,zones]}. Every routable solution meets them, and the bound is this model's.
   * After an infeasible result, {@link org.zoneroute.modelling.Conflict#find} on it says why.
   */
  public Model modelWithCuts() {
    return answer.withCuts().copy();
  }

  @Override
  public String toString() {
    return result().toString();
  }
}
