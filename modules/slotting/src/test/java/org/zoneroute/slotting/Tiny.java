package org.zoneroute.slotting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.zoneroute.problem.Face;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.RackplanLimits;

/**
 * A seeded instance with limits, small enough to enumerate every rackplan. It may have unequal
 * zones, initial loads, unordered SKUs, empty faces and empty orders. A plan is each SKU's zones as
 * bits. The enumeration shares no code with the search.
 */
record Tiny(Instance instance, RackplanLimits limits) {
  static Tiny of(long seed, int orders) {
    Random random = new Random(seed * 7919);
    int zones = 2 + random.nextInt(2);
    List<String> skus = IntStream.range(0, 4 + random.nextInt(2)).mapToObj(n -> "S" + n).toList();
    InstanceBuilder builder =
        Instance.builder("tiny-" + seed)
            .baseTime(random.nextInt(6))
            .pickTime(1 + random.nextInt(2));
    List<List<String>> stock = new ArrayList<>();
    IntStream.range(0, zones).forEach(zone -> stock.add(new ArrayList<>()));
    for (int sku = 0; sku < skus.size(); sku++) {
      stock.get(random.nextInt(4) == 0 ? 0 : sku % zones).add(skus.get(sku));
    }
    boolean unequal = random.nextBoolean();
    for (int zone = 0; zone < zones; zone++) {
      String extra = skus.get(random.nextInt(skus.size()));
      if (random.nextInt(3) == 0 && !stock.get(zone).contains(extra)) {
        stock.get(zone).add(extra);
      }
      builder.zone("Z" + zone, stock.get(zone), unequal ? random.nextInt(6) : 0);
      if (random.nextInt(3) == 0) {
        builder.zonePickFaces("Z" + zone, stock.get(zone).size() + 1);
      }
      if (unequal) {
        builder.zoneBaseTime("Z" + zone, random.nextInt(6));
        builder.zonePickTime("Z" + zone, random.nextInt(4));
      }
    }
    for (int order = 0; order < orders; order++) {
      List<String> shuffled = new ArrayList<>(skus);
      Collections.shuffle(shuffled, random);
      Map<String, Integer> items = new LinkedHashMap<>();
      int lines = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3);
      shuffled.subList(0, lines).forEach(sku -> items.put(sku, 1 + random.nextInt(3)));
      builder.order("o" + order, items);
    }
    RackplanLimits limits =
        RackplanLimits.none()
            .withKept(faces(random, zones, skus))
            .withForbidden(faces(random, zones, skus));
    return new Tiny(
        builder.build(), random.nextBoolean() ? limits : limits.withMaxMoves(random.nextInt(4)));
  }

  private static List<Face> faces(Random random, int zones, List<String> skus) {
    return IntStream.range(0, Math.max(0, random.nextInt(8) - 4))
        .mapToObj(n -> new Face("Z" + random.nextInt(zones), skus.get(random.nextInt(skus.size()))))
        .toList();
  }

  static int[] bits(Rackplan rackplan) {
    return Arrays.stream(rackplan.zonesBySku())
        .mapToInt(zones -> Arrays.stream(zones).map(zone -> 1 << zone).sum())
        .toArray();
  }

  List<int[]> allowedPlans() {
    int sets = (1 << instance.zones().size()) - 1;
    List<int[]> plans = new ArrayList<>();
    int[] plan = new int[instance.skus().size()];
    for (int code = 0; code < Math.pow(sets, plan.length); code++) {
      for (int sku = 0, rest = code; sku < plan.length; sku++, rest /= sets) {
        plan[sku] = 1 + rest % sets;
      }
      if (allows(plan)) {
        plans.add(plan.clone());
      }
    }
    return plans;
  }

  boolean allows(int[] plan) {
    for (int zone = 0; zone < instance.zones().size(); zone++) {
      int room = instance.pickFaces(zone).orElse(instance.rackplan().stocked(zone));
      for (int zones : plan) {
        room -= zones >> zone & 1;
      }
      if (room < 0) {
        return false;
      }
    }
    return moves(plan) <= limits.maxMoves().orElse(Integer.MAX_VALUE)
        && limits.kept().stream().allMatch(face -> has(plan, face))
        && limits.forbidden().stream().noneMatch(face -> has(plan, face));
  }

  int moves(int[] plan) {
    int[] present = bits(instance.rackplan());
    return IntStream.range(0, plan.length).map(s -> Integer.bitCount(plan[s] & ~present[s])).sum();
  }

  private boolean has(int[] plan, Face face) {
    Rackplan rackplan = instance.rackplan();
    int zone = rackplan.findZone(face.zone()).orElseThrow().index();
    return (plan[rackplan.findSku(face.sku()).orElseThrow().index()] >> zone & 1) == 1;
  }

  /** The least makespan on these plans, and the fewest visits with it. */
  long[] optimum(List<int[]> plans) {
    long[] best = {Long.MAX_VALUE, Long.MAX_VALUE};
    plans.forEach(plan -> route(plan, 0, 0, 0, instance.initialLoads(), 0, best));
    return best;
  }

  private void route(
      int[] plan, int position, int line, int visited, long[] loads, long visits, long[] best) {
    long makespan = Arrays.stream(loads).max().orElseThrow();
    if (makespan > best[0] || (makespan == best[0] && visits >= best[1])) {
      return;
    }
    if (position == instance.orders().size()) {
      best[0] = makespan;
      best[1] = visits;
      return;
    }
    Order order = instance.orders().get(position);
    if (line == order.lineCount()) {
      route(plan, position + 1, 0, 0, loads, visits, best);
      return;
    }
    for (int zone = 0; zone < loads.length; zone++) {
      if ((plan[order.sku(line)] >> zone & 1) == 1) {
        int visit = 1 - (visited >> zone & 1);
        long work = instance.work(zone, visit, order.quantity(line));
        loads[zone] += work;
        route(plan, position, line + 1, visited | 1 << zone, loads, visits + visit, best);
        loads[zone] -= work;
      }
    }
  }

  /** The fewest visits beyond the first that the orders make on a plan. */
  long extraVisits(int[] plan) {
    long extra = 0;
    for (Order order : instance.orders()) {
      int fewest = Integer.MAX_VALUE;
      for (int visited = 1; visited < 1 << instance.zones().size(); visited++) {
        boolean covers = true;
        for (int line = 0; line < order.lineCount(); line++) {
          covers &= (plan[order.sku(line)] & visited) != 0;
        }
        fewest = covers ? Math.min(fewest, Integer.bitCount(visited)) : fewest;
      }
      extra += fewest - 1;
    }
    return extra;
  }
}
