package org.zoneroute.routing;

import java.util.Arrays;
import java.util.Map;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

/** What the tests of the single search operators share. */
final class Fixtures {
  static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

  /** A usual rackplan: equal prices are the best. */
  static final Instance USUAL = Generator.of("week1").orders(2000).generate();

  /** A tight one: LB4 is well above LB3. */
  static final Instance TIGHT = Generator.of("week1").pickFaces(10).orders(4000).generate();

  private Fixtures() {}

  static Allowance unlimited() {
    return new Allowance(ONE_THREAD);
  }

  /** Every box on a route of least work, with no regard for the loads. */
  static Assignment leastWork(Instance instance) {
    Boxes boxes = new Boxes(instance);
    return new Assignment(boxes, Pass.inAHurry(boxes, unlimited()).routes());
  }

  /** Each order with all its lines in the zone given for it. */
  static Assignment inZones(Instance instance, int... zoneOfOrder) {
    int[][] routes = new int[zoneOfOrder.length][];
    for (int order = 0; order < routes.length; order++) {
      routes[order] = new int[instance.orders().get(order).lineCount()];
      Arrays.fill(routes[order], zoneOfOrder[order]);
    }
    return new Assignment(new Boxes(instance), routes);
  }

  /**
   * Zones A and B, which both stock the one SKU, and an order for each of these seconds of work.
   */
  static Instance twoZones(int... seconds) {
    InstanceBuilder builder = Instance.builder("two zones").baseTime(0).pickTime(1);
    builder.zone("A", "S").zone("B", "S");
    for (int order = 0; order < seconds.length; order++) {
      builder.order("O" + order, Map.of("S", seconds[order]));
    }
    return builder.build();
  }

  static double[] equalPrices(Boxes boxes) {
    return Prices.normalised(boxes.equalPrices());
  }

  static Goal goal(Boxes boxes, long target) {
    return new Goal(equalPrices(boxes), target, (double) boxes.grain, Tuning.FULL.search());
  }

  static double meanLoad(Assignment state) {
    return (double) state.totalWork() / state.loads.length;
  }
}
