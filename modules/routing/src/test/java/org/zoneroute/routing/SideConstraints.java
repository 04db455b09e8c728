package org.zoneroute.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Zone;

/** Seeded planners around small instances. They limit loads from above, or give them a cost. */
final class SideConstraints {
  private static final double[][] TIMES = {{2, 5}, {4, 2}, {0, 3}, {0.5, 0.75}, {1.237, 0.411}};
  private static final int SKUS = 5;

  private SideConstraints() {}

  /** One or two days of up to eight orders on the same two to four zones, in half unequal ones. */
  static List<Instance> days(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int zones = random.nextInt(2, 5);
    double[] times = TIMES[random.nextInt(TIMES.length)];
    List<Instance> days = new ArrayList<>();
    for (int day = random.nextInt(4) == 0 ? 2 : 1; day > 0; day--) {
      InstanceBuilder builder =
          Instance.builder("day " + day).baseTime(times[0]).pickTime(times[1]);
      for (int zone = 0; zone < zones; zone++) {
        List<String> stock = new ArrayList<>();
        for (int sku = 0; sku < SKUS; sku++) {
          if (sku % zones == zone || random.nextInt(2) == 0) {
            stock.add("S" + sku);
          }
        }
        builder.zone("Z" + zone, stock, random.nextInt(4) == 0 ? random.nextInt(8) : 0);
        if (seed % 2 == 0) {
          builder.zonePickTime("Z" + zone, random.nextInt(1, 7));
        }
      }
      for (int order = random.nextInt(9); order > 0; order--) {
        Map<String, Integer> items = new HashMap<>();
        random.ints(random.nextInt(4), 0, SKUS).forEach(sku -> items.put("S" + sku, 1 + sku % 3));
        builder.order("O" + order, items);
      }
      days.add(builder.build());
    }
    return days;
  }

  /** Adds the same planner for the same seed, on each day's loads however they are modelled. */
  static void addTo(
      Model model, long seed, List<Instance> days, List<Function<Zone, Expression>> loads) {
    Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
    List<Zone> zones = days.get(0).zones();
    int mean =
        (int)
                (days.get(0).work(0, days.get(0).lineCount(), days.get(0).units())
                    / 1000
                    / zones.size())
            + 2;
    int shift = 1 + random.nextInt(mean);
    boolean loadsCost = random.nextInt(3) == 0;
    Expression.Builder cost = Expression.builder();
    for (Zone zone : zones) {
      Variable shifts = model.integer("shifts", 0, 1 + random.nextInt(3 * mean / shift), zone);
      cost.add(random.nextInt(1, 9), shifts);
      for (Function<Zone, Expression> day : loads) {
        model.require("covered", zone, day.apply(zone).atMost(shifts.times(shift)));
        cost.add(loadsCost ? random.nextInt(3) : 0, day.apply(zone));
      }
    }
    for (int row = random.nextInt(3); row > 0; row--) {
      Function<Zone, Expression> day = loads.get(random.nextInt(loads.size()));
      Expression shared =
          day.apply(zones.get(random.nextInt(zones.size())))
              .times(1.5)
              .plus(day.apply(zones.get(random.nextInt(zones.size()))));
      Variable overtime = model.binary("overtime", row);
      model.require(
          "shared", row, shared.atMost(overtime.times(mean).plus(mean + random.nextInt(2 * mean))));
      cost.add(5, overtime);
    }
    if (random.nextBoolean()) {
      model.minimize(cost.build());
    } else {
      model.maximize(Expression.of(100).minus(cost.build()));
    }
  }
}
