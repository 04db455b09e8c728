package org.zoneroute.formulations;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/**
 * LB1 to LB3 in seconds, as a solver proves them. Immutable and thread-safe.
 *
 * @param lb1 unrounded
 * @param lb2 unrounded
 * @param lb3 unrounded in the continuous form, else rounded up to the instance's time step
 * @param minZoneVisits V, the sum of each order's minimum visits
 * @param form the form in which LB3 was solved
 */
public record ModelBounds(double lb1, double lb2, double lb3, long minZoneVisits, Form form) {
  /**
   * Solves the three models. Those of LB1 and LB2 fall apart by order, so each is solved as one
   * {@link MinimumVisits} model for each distinct box.
   *
   * @param options the time limit covers all solves together, and the gap is always 0
   * @throws SolverFailedException if a solve ends without a proof, since it then gives no bound
   */
  public static ModelBounds of(Instance instance, Solver solver, SolveOptions options) {
    Prover prover = new Prover(solver, options.withGap(0), System.nanoTime());
    long visitsAnywhere = minimumVisits(instance, Lb1.stockedEverywhere(instance), prover);
    long visits = minimumVisits(instance, instance.rackplan().zonesBySku(), prover);
    Model model = new Model("lb3");
    Form form = Form.of(solver);
    Lb3 lb3 = Lb3.addTo(model, instance, visits, form);
    return new ModelBounds(
        averageLoad(instance, visitsAnywhere), // (A5)
        averageLoad(instance, visits), // (A11)
        prover.prove(model).value(lb3.largestLoad()),
        visits,
        form);
  }

  private static long minimumVisits(Instance instance, int[][] zonesBySku, Prover prover) {
    // Visits depend only on the sets of zones among which a box's lines can choose.
    Map<List<Integer>, Integer> zoneSets = new HashMap<>();
    int[] zoneSetOfSku = new int[zonesBySku.length];
    for (int sku = 0; sku < zonesBySku.length; sku++) {
      List<Integer> zones = Arrays.stream(zonesBySku[sku]).boxed().toList();
      zoneSets.putIfAbsent(zones, zoneSets.size());
      zoneSetOfSku[sku] = Objects.requireNonNull(zoneSets.get(zones));
    }
    Map<Set<Integer>, Long> solved = new HashMap<>();
    long visits = 0;
    for (Order order : instance.orders()) {
      Set<Integer> choices = new HashSet<>();
      OrderLines box =
          OrderLines.of(instance, order, sku -> zonesBySku[sku])
              .only(sku -> choices.add(zoneSetOfSku[sku.index()]));
      visits += solved.computeIfAbsent(Set.copyOf(choices), unseen -> minimumVisits(box, prover));
    }
    return visits;
  }

  private static long minimumVisits(OrderLines box, Prover prover) {
    Model model = new Model("the minimum visits of order \"" + box.order() + "\"");
    MinimumVisits minimum = MinimumVisits.addTo(model, box);
    return prover.prove(model).longValue(minimum.visits());
  }

  private static double averageLoad(Instance instance, long visits) {
    return TimeScale.SECONDS.roundedUp(Lb3.totalWork(instance, visits), instance.zones().size());
  }

  /** Solves to a proof, within what is left of one time limit. */
  private record Prover(Solver solver, SolveOptions options, long startNanos) {
    SolveResult prove(Model model) {
      SolveOptions left =
          options
              .timeLimit()
              .map(limit -> limit.minusNanos(System.nanoTime() - startNanos))
              .map(limit -> options.withTimeLimit(limit.isNegative() ? Duration.ZERO : limit))
              .orElse(options);
      SolveResult result = solver.solve(model, left);
      if (result.status() != Status.OPTIMAL) {
        throw new SolverFailedException(
            "%s stopped (%s) before it proved %s, so there is no bound; allow more time or use another solver"
                .formatted(solver.name(), result.stoppedBy().label(), model.name()));
      }
      return result;
    }
  }
}
