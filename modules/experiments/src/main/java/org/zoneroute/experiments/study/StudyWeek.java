package org.zoneroute.experiments.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayBound;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.Policy;
import org.zoneroute.routing.policy.PolicyOptions;
import org.zoneroute.routing.policy.Priced;

/**
 * The runs of one week on one rackplan. Neither the bound, its prices nor ORP-apr depends on the
 * sequence of the orders, so all runs share them. Each is worked out when first needed.
 * Thread-safe.
 */
final class StudyWeek {
  private final ReplayOptions options;
  private final PolicyOptions tuning;
  private final Supplier<Instance> instance;
  private final Supplier<Routing> plan;
  private final Supplier<long[]> prices;
  private final Supplier<ReplayBound> bound;

  StudyWeek(Supplier<Instance> source, ReplayOptions options, PolicyOptions tuning) {
    this.options = options;
    this.tuning = tuning;
    instance = new Once<>(source);
    plan = new Once<>(() -> Policies.plan(instance.get(), tuning));
    prices = new Once<>(() -> LowerBounds.of(instance.get()).prices());
    bound = new Once<>(() -> ReplayBound.of(instance.get(), options));
  }

  private static final class Once<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Once(Supplier<T> source) {
      this.source = source;
    }

    @Override
    public synchronized T get() {
      if (value == null) {
        value = source.get();
      }
      return value;
    }
  }

  StudyRun run(StudyRun.Key key) {
    Instance week = instance.get();
    List<Integer> sequence = new ArrayList<>(week.orders().size());
    IntStream.range(0, week.orders().size()).forEach(sequence::add);
    Collections.shuffle(sequence, new Random(key.seed()));
    Instance shuffled = week.withOrders(sequence.stream().mapToInt(Integer::intValue).toArray());
    Policy policy;
    if (key.policy().equals("orp-apr")) {
      Routing routing = plan.get();
      policy =
          Policies.fixed(
              Routing.of(shuffled, (order, line) -> routing.zone(sequence.get(order), line)));
    } else if (key.policy().equals("priced")) {
      policy = Priced.withPrices(shuffled, prices.get());
    } else {
      policy = Policies.create(key.policy(), shuffled, tuning.withSeed(key.seed()));
    }
    ReplayOptions conditions = key.scenario().applyTo(options).withSeed(key.seed());
    return StudyRun.of(key, Replay.run(shuffled, policy, conditions), bound.get().seconds());
  }
}
