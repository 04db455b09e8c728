package org.zoneroute.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.ReplayEvent.Kind;
import org.zoneroute.routing.policy.Policies;

/** Lines small enough for paper: BT 2 s, PT 5 s, 2 s of travel, and no conflicts at merges. */
final class Cases {
  private Cases() {}

  static InstanceBuilder line() {
    return Instance.builder("case")
        .line(LineSetting.MERGE_GAP, 0)
        .line(LineSetting.CARTON_LIMIT, 100);
  }

  /** One zone, and an order for each quantity of its one SKU. */
  static Instance oneZone(int... quantities) {
    InstanceBuilder builder = line().zone("Z", "A");
    for (int order = 0; order < quantities.length; order++) {
      builder.order("o" + order, Map.of("A", quantities[order]));
    }
    return builder.build();
  }

  static ReplayOptions with(LineSetting setting, double value) {
    return ReplayOptions.defaults().withSetting(setting, value);
  }

  static Trace replay(Instance instance, String policy, ReplayOptions options) {
    List<ReplayEvent> events = new ArrayList<>();
    return new Trace(
        Replay.run(instance, Policies.create(policy, instance), options, events::add), events);
  }

  record Trace(ReplayResult result, List<ReplayEvent> events) {
    List<Double> seconds(Kind kind) {
      return events.stream().filter(e -> e.kind() == kind).map(e -> Seconds.of(e.time())).toList();
    }

    /** A zone's busy, blocked and starved seconds. */
    List<Double> timesOf(int zone) {
      ZoneResult times = result.zones().get(zone);
      return List.of(
          Seconds.of(times.busy()), Seconds.of(times.blocked()), Seconds.of(times.starved()));
    }
  }
}
