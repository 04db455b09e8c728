package org.zoneroute.routing.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

/** Instances and shorthands for the policies' tests. */
final class Lines {
  private Lines() {}

  /** The paper's worked example. S1 and S2 have the indices 0 and 1. */
  static Instance example() {
    return Instance.builder("example")
        .baseTime(4)
        .pickTime(2)
        .zone("Z1", "S1", "S2")
        .zone("Z2", "S1", "S3")
        .zone("Z3", "S2", "S4")
        .order("1", Map.of("S2", 2))
        .order("2", Map.of("S1", 1, "S2", 1))
        .order("3", Map.of("S1", 1, "S2", 1))
        .build();
  }

  /** Five zones, eight SKUs, and orders of up to five lines. */
  static Instance random(long seed, int orders) {
    Random random = new Random(seed);
    InstanceBuilder builder = Instance.builder("random");
    for (int zone = 0; zone < 5; zone++) {
      List<String> skus = new ArrayList<>();
      for (int sku = 0; sku < 8; sku++) {
        if (sku % 5 == zone || random.nextInt(3) == 0) {
          skus.add("S" + sku);
        }
      }
      builder.zone("Z" + zone, skus, 0);
    }
    for (int order = 0; order < orders; order++) {
      Map<String, Integer> items = new HashMap<>();
      for (int line = random.nextInt(5); line >= 0; line--) {
        items.put("S" + random.nextInt(8), 1 + random.nextInt(9));
      }
      builder.order("o" + order, items);
    }
    return builder.build();
  }

  static Dispatcher dispatcher(Instance instance, String policy, PolicyOptions options) {
    return new Dispatcher(instance, Policies.create(policy, instance, options));
  }

  static Dispatcher dispatcher(Instance instance, String policy) {
    return dispatcher(instance, policy, PolicyOptions.defaults());
  }

  /** The example's three workloads, in seconds. */
  static long[] seconds(IntToLongFunction workload) {
    return IntStream.range(0, 3).mapToLong(zone -> workload.applyAsLong(zone) / 1000).toArray();
  }

  static int[] zones(Box box) {
    return IntStream.range(0, box.lineCount()).map(box::zone).toArray();
  }
}
