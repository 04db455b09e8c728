package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The cheapest route of each order in a sample, on the plan and at the tariffs as they stand, and
 * the loads that follow. Loads are scaled up from the sample to all orders.
 */
final class Routes {
  /** A pass is cut into so many tasks whatever the threads, so that its sums do not vary. */
  private static final int TASKS = 16;

  /** So many orders of a pass are routed at a second tariff, to measure the elasticity. */
  private static final int PROBES = 1024;

  final Orders orders;
  final Plan plan;
  final Tariffs tariffs;

  /** The zone of each line. */
  final short[] zoneOf;

  /** What each order's route costs at its tariff. */
  final double[] cost;

  /** For each SKU, the orders of the sample that hold it. */
  final int[] holders;

  private final Crew crew;
  private final Router[] routers;
  private int sample;

  Routes(Orders orders, Plan plan, Crew crew, SplittableRandom random) {
    this.orders = orders;
    this.plan = plan;
    this.crew = crew;
    tariffs = new Tariffs(orders, plan, random);
    zoneOf = new short[orders.lines()];
    cost = new double[orders.count];
    holders = new int[plan.rules.skus];
    routers = new Router[crew.threads];
    Arrays.setAll(routers, thread -> Router.of(orders, plan, tariffs));
  }

  /**
   * What a pass found.
   *
   * @param loads each zone's load, initial load included
   * @param elasticity how the loads would answer a change of prices
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Pass(double[] loads, Elasticity elasticity) {}

  Router router(int thread) {
    return routers[thread];
  }

  /** The sample is the first so many orders. */
  int sample() {
    return sample;
  }

  /** The orders that each one in the sample stands for. */
  double weight() {
    return (double) orders.population / sample;
  }

  /** Takes another sample, whose routes are unknown until the next pass. */
  void setSample(int count) {
    sample = count;
    Arrays.setAll(holders, sku -> orders.holdersAmong(count, sku));
  }

  /** Routes the whole sample at new prices, blurred by errors of this relative size. */
  Pass pass(double[] prices, double blur) {
    tariffs.set(prices, blur);
    Pass[] parts = new Pass[TASKS];
    crew.run(TASKS, (task, thread) -> parts[task] = routePart(task, blur, routers[thread]));
    double[] loads =
        IntStream.range(0, tariffs.zones).mapToDouble(plan.rules.instance::initialLoad).toArray();
    Elasticity elasticity = new Elasticity(tariffs.zones);
    for (Pass part : parts) {
      Arrays.setAll(loads, zone -> loads[zone] + part.loads()[zone]);
      elasticity.blend(1, part.elasticity(), 1);
    }
    return new Pass(loads, elasticity);
  }

  private Pass routePart(int task, double blur, Router router) {
    Pass part = new Pass(new double[tariffs.zones], new Elasticity(tariffs.zones));
    double[] shift = new double[tariffs.zones];
    int stride = Math.max(1, sample / PROBES);
    double weight = weight();
    for (int order = sample * task / TASKS; order < sample * (task + 1) / TASKS; order++) {
      int start = orders.start[order];
      int lines = orders.lines(order);
      cost[order] = router.route(order, tariffs.of(order), Double.POSITIVE_INFINITY);
      System.arraycopy(router.route, 0, zoneOf, start, lines);
      router.addWork(order, zoneOf, start, weight, part.loads());
      if ((order + tariffs.version()) % stride == 0) {
        int another = tariffs.of(order + 1 + tariffs.version() % (tariffs.count / 2 - 1));
        router.route(order, another, Double.POSITIVE_INFINITY);
        if (!Arrays.equals(router.route, 0, lines, zoneOf, start, start + lines)) {
          Arrays.fill(shift, 0);
          router.addWork(order, router.route, 0, 1, shift);
          router.addWork(order, zoneOf, start, -1, shift);
          part.elasticity().addNearTie(shift, tariffs.prices, blur, weight * stride);
        }
      }
    }
    return part;
  }
}
