package org.zoneroute.examples;

import java.util.Arrays;
import java.util.Comparator;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayResult;
import org.zoneroute.routing.policy.Box;
import org.zoneroute.routing.policy.LineState;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.Policy;

/** Replays a policy of one's own against AORA: each line goes to its least busy zone. */
final class CustomPolicy implements Policy {
  @Override
  public void route(Box box, LineState state) {
    for (int line = 0; line < box.lineCount(); line++) {
      if (box.missing(line)) {
        int zone =
            Arrays.stream(state.zonesInStock(box.sku(line)))
                .boxed()
                .min(Comparator.comparingLong(state::workload))
                .orElse(Box.NO_ZONE);
        box.assign(line, zone);
      }
    }
  }

  public static void main(String[] args) {
    Instance instance = Generator.of("week1").orders(2000).generate();
    print("least busy", Replay.run(instance, new CustomPolicy()));
    print("aora", Replay.run(instance, Policies.create("aora", instance)));
  }

  private static void print(String policy, ReplayResult result) {
    System.out.printf(
        "%s: makespan %s s, %.2f visits a box%n",
        policy, Seconds.format(result.makespan()), result.visitsPerBox());
  }
}
