package org.zoneroute.replay.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayBound;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.Policy;
import org.zoneroute.routing.policy.PolicyOptions;

/**
 * The runs of one week. Neither the bound nor ORP-apr depends on the sequence of the orders, so all
 * seeds share them. Thread-safe.
 */
final class StudyWeek {
  private final Instance week;
  private final ReplayOptions options;
  private final PolicyOptions tuning;
  private final Object planning = new Object();
  private @Nullable Routing plan;
  private @Nullable ReplayBound bound;

  StudyWeek(Instance week, ReplayOptions options, PolicyOptions tuning) {
    this.week = week;
    this.options = options;
    this.tuning = tuning;
  }

  /** A digest of the orders and the settings, so that only like runs are taken from a file. */
  String settings() {
    String all =
        List.of(
                Instances.digest(week),
                options.line(week),
                options.times(),
                tuning.visitWeight(),
                tuning.horizon(),
                tuning.ties())
            .toString();
    // The letter keeps a spreadsheet from reading digits and an e as a number.
    return "s" + UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString().substring(24);
  }

  StudyRun run(StudyRun.Key key) {
    List<Integer> sequence = new ArrayList<>(week.orders().size());
    IntStream.range(0, week.orders().size()).forEach(sequence::add);
    Collections.shuffle(sequence, new Random(key.seed()));
    Instance shuffled = reordered(sequence);
    Policy policy;
    if (key.policy().equals("orp-apr")) {
      Routing routing = plan();
      policy =
          Policies.fixed(
              Routing.of(shuffled, (order, line) -> routing.zone(sequence.get(order), line)));
    } else {
      policy = Policies.create(key.policy(), shuffled, tuning.withSeed(key.seed()));
    }
    ReplayOptions conditions = key.scenario().applyTo(options).withSeed(key.seed());
    return StudyRun.of(key, Replay.run(shuffled, policy, conditions), bound().seconds());
  }

  private Routing plan() {
    synchronized (planning) {
      if (plan == null) {
        plan = Policies.plan(week, tuning);
      }
      return plan;
    }
  }

  private synchronized ReplayBound bound() {
    if (bound == null) {
      bound = ReplayBound.of(week, options);
    }
    return bound;
  }

  private Instance reordered(List<Integer> sequence) {
    InstanceBuilder builder =
        Instance.builder(week.name())
            .baseTime(Seconds.of(week.baseTime()))
            .pickTime(Seconds.of(week.pickTime()));
    week.line().forEach(builder::line);
    for (Zone zone : week.zones()) {
      List<String> skus =
          Arrays.stream(week.rackplan().skusOf(zone.index()))
              .mapToObj(sku -> week.skus().get(sku).id())
              .toList();
      builder.zone(zone.id(), skus, Seconds.of(week.initialLoad(zone.index())));
    }
    for (int position : sequence) {
      Order order = week.orders().get(position);
      int[] skus = new int[order.lineCount()];
      int[] quantities = new int[skus.length];
      Arrays.setAll(skus, order::sku);
      Arrays.setAll(quantities, order::quantity);
      builder.order(order.id(), skus, quantities);
    }
    return builder.build();
  }
}
