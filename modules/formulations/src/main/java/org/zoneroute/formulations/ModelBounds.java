package org.zoneroute.formulations;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.SpeedWeights;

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
   * {@link MinimumVisits} model for each distinct box, or where the zones' times differ as one
   * model of its least weighted work.
   *
   * @param options the time limit covers all solves together, and the gap is always 0
   * @throws SolverFailedException if a solve ends without a proof, since it then gives no bound
   */
  public static ModelBounds of(Instance instance, Solver solver, SolveOptions options) {
    Prover prover = new Prover(solver, options.withGap(0), System.nanoTime());
    int[][] anyZone = Lb1.stockedEverywhere(instance);
    int[][] stocking = instance.rackplan().zonesBySku();
    long visits = minimumVisits(instance, stocking, prover);
    long workAnywhere;
    long work;
    if (instance.hasEqualTimes()) {
      workAnywhere = instance.work(0, minimumVisits(instance, anyZone, prover), instance.units());
      work = instance.work(0, visits, instance.units());
    } else {
      workAnywhere = leastWeightedWork(instance, anyZone, prover);
      work = leastWeightedWork(instance, stocking, prover);
    }
    Model model = new Model("lb3");
    Form form = Form.of(solver);
    Lb3 lb3 = Lb3.addWeightedTo(model, instance, work, form);
    return new ModelBounds(
        averageLoad(instance, workAnywhere), // (A5)
        averageLoad(instance, work), // (A11)
        prover.prove(model).value(lb3.largestLoad()),
        visits,
        form);
  }

  private static long minimumVisits(Instance instance, int[][] zonesBySku, Prover prover) {
    // Visits depend only on the sets of zones among which a box's lines can choose.
    int[] zoneSetOfSku = zoneSets(zonesBySku);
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

  private static long leastWeightedWork(Instance instance, int[][] zonesBySku, Prover prover) {
    // Work depends only on the units that can choose among each set of zones.
    int[] zoneSetOfSku = zoneSets(zonesBySku);
    Map<Map<Integer, Long>, Long> solved = new HashMap<>();
    long work = 0;
    for (Order order : instance.orders()) {
      Map<Integer, Long> units = new HashMap<>();
      for (int line = 0; line < order.lineCount(); line++) {
        units.merge(zoneSetOfSku[order.sku(line)], (long) order.quantity(line), Long::sum);
      }
      OrderLines box = OrderLines.of(instance, order, sku -> zonesBySku[sku]);
      work += solved.computeIfAbsent(units, unseen -> leastWeightedWork(box, prover));
    }
    return work;
  }

  private static long leastWeightedWork(OrderLines box, Prover prover) {
    Model model = new Model("the least work of order \"" + box.order() + "\"");
    OrderBlock block = OrderBlock.addTo(model, box);
    long[] weights = SpeedWeights.of(box.instance());
    TimeScale steps = TimeScale.of(box.instance(), Form.INTEGER);
    Expression work =
        Expression.sum(
            box.instance().zones(),
            zone -> block.work(zone, steps).times((double) weights[zone.index()]));
    model.minimize(work);
    return prover.prove(model).longValue(work) * steps.unitMillis();
  }

  /** Numbers the distinct sets of zones, and returns each SKU's number. */
  private static int[] zoneSets(int[][] zonesBySku) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    return Arrays.stream(zonesBySku)
        .map(zones -> Arrays.stream(zones).boxed().toList())
        .mapToInt(zones -> numbers.computeIfAbsent(zones, unseen -> numbers.size()))
        .toArray();
  }

  private static double averageLoad(Instance instance, long weightedWork) {
    long[] weights = SpeedWeights.of(instance);
    long total = Weights.weighted(weights, instance.initialLoads()) + weightedWork;
    return TimeScale.SECONDS.roundedUp(total, Weights.total(weights));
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
