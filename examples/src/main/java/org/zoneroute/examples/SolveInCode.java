package org.zoneroute.examples;

import java.util.Map;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.problem.Instance;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingResult;

/** Builds an instance in code, solves it, and reads its bounds. */
final class SolveInCode {
  private SolveInCode() {}

  public static void main(String[] args) {
    Instance instance =
        Instance.builder("breakfast")
            .zone("dry", "oats", "tea")
            .zone("chilled", "milk", "oats")
            .order("1001", Map.of("oats", 2, "milk", 1))
            .order("1002", Map.of("oats", 1, "tea", 1))
            .build();
    RoutingResult result = new Decomposition().solve(instance);
    System.out.println(result);
    result.routing().orElseThrow().picks().forEach(System.out::println);
    System.out.println(LowerBounds.of(instance));
  }
}
