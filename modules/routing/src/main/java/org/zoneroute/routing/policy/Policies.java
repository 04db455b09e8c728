package org.zoneroute.routing.policy;

import java.util.List;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;

/**
 * The policies of Debold, Gönsch and Dochow (2025) and our own {@link Priced}, by name.
 * Thread-safe; the policies that it makes are not, and each serves one run.
 */
public final class Policies {
  private static final List<String> NAMES =
      List.of("orp-apr", "rhorp", "aora", "aora-iu", "gousto", "ga-plus", "ga", "mzv", "priced");

  private Policies() {}

  /** The names of the built-in policies. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * The name, if a built-in policy has it.
   *
   * @throws InvalidInputException if none has
   */
  public static String requireKnown(String name) {
    if (!NAMES.contains(name)) {
      throw new InvalidInputException(
          "there is no policy \"" + name + "\"; use one of " + String.join(", ", NAMES));
    }
    return name;
  }

  /** A new policy with {@link PolicyOptions#defaults()}. */
  public static Policy create(String name, Instance instance) {
    return create(name, instance, PolicyOptions.defaults());
  }

  /**
   * A new policy for a line with this instance. For {@code orp-apr} this {@linkplain #plan solves}
   * the instance, and for {@code priced} it finds the prices of its orders.
   *
   * @throws InvalidInputException if there is no such policy
   */
  public static Policy create(String name, Instance instance, PolicyOptions options) {
    int zones = instance.zones().size();
    long visitWeight = Math.round(1000 * options.visitWeight());
    Planner planner = new Planner(options, new Solves());
    return switch (requireKnown(name)) {
      case "orp-apr" -> new FixedRouting(planner.planAll(instance), planner.solves());
      case "rhorp" -> new Rhorp(options.horizon(), planner::planBatch, planner.solves());
      case "aora" -> new Aora(zones, models(instance, options), visitWeight, false);
      case "aora-iu" -> new Aora(zones, models(instance, options), visitWeight, true);
      case "gousto" -> new Gousto(zones, models(instance, options));
      case "ga-plus" -> new Greedy(true);
      case "ga" -> new Greedy(false);
      case "mzv" ->
          new FewestVisits(zones, models(instance, options), options.ties(), options.seed());
      case "priced" -> Priced.pricing(instance, options.solveOptions());
      default -> throw new AssertionError(name);
    };
  }

  /**
   * The policy that follows a routing from anywhere: {@code orp-apr} without its solve.
   *
   * @throws InvalidInputException if a zone does not stock a line that the routing gives it
   */
  public static Policy fixed(Routing routing) {
    RoutingCheck check = RoutingCheck.of(routing);
    if (!check.valid()) {
      throw new InvalidInputException("the routing is not valid: " + check.problems().get(0));
    }
    return new FixedRouting(routing, new Solves());
  }

  /**
   * The routing that {@code orp-apr} follows. To replay it several times, solve once and hand it to
   * {@link #fixed}.
   *
   * @throws SolverFailedException if the options' solver finds no routing within its limits
   */
  public static Routing plan(Instance instance, PolicyOptions options) {
    return new Planner(options, new Solves()).planAll(instance);
  }

  private static BoxModels models(Instance instance, PolicyOptions options) {
    return options
        .solver()
        .<BoxModels>map(solver -> new SolvedBoxes(instance.zones(), solver, options.solveOptions()))
        .orElseGet(() -> new SearchedBoxes(instance.zones().size()));
  }
}
