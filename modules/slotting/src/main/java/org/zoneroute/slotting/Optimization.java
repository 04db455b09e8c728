package org.zoneroute.slotting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingResult;

/**
 * One run of a {@link RackplanOptimizer}. Its phases: route the old plan, bound, search at prices,
 * route the new plan, search by lines, tidy.
 */
final class Optimization {
  /** Up to this many lines, prices say too little, and only the line search runs. */
  private static final int FEW_LINES = 60;

  /** Up to this many lines, the line search polishes what the priced search found. */
  private static final int SOME_LINES = 1500;

  /** The priced search's share of the effort when the line search follows it. */
  private static final double PRICED_SHARE = 0.7;

  /** The line search's first temperature when it runs alone, and when it only polishes. */
  private static final double FULL_HEAT = 0.1;

  private static final double POLISHING_HEAT = 0.05;

  /** Line searches that run side by side under a step limit, whatever the threads. */
  private static final int CHAINS = 2;

  /** The share of the time limit for routing one plan, and the most that the bound may take. */
  private static final double ROUTING_SHARE = 0.1;

  private static final double BOUND_SHARE = 0.05;

  /** The share of the time left that the line search leaves for checking its result. */
  private static final double LINE_RESERVE = 0.04;

  /** A routing further than this from its own bound earns a note. */
  private static final double NOTABLE_GAP = 0.001;

  /** The old plan's routing keeps going past its share of the time until it has this gap. */
  private static final double FAIR_GAP = 0.005;

  /** The steps that are enough for each face and SKU at prices, and each face and line by lines. */
  private static final long ENOUGH_PRICED = 200;

  private static final long ENOUGH_BY_LINES = 40;

  /** However small the instance, fewer steps than these never count as enough. */
  private static final long LEAST_STEPS = 20_000;

  /** Scales prices, whose mean is 1, to the whole numbers that the decomposition takes. */
  private static final double PRICE_SCALE = 1e6;

  private static final Comparator<Routing> BETTER_FIRST =
      Comparator.comparingLong((Routing routing) -> routing.loads().makespan())
          .thenComparingLong(routing -> routing.loads().totalVisits());

  private final Rules rules;
  private final Instance instance;
  private final SolveOptions options;
  private final Schedule schedule;
  private final SplittableRandom random;
  private final Plan first;
  private final Orders orders;
  private final List<String> notes = new ArrayList<>();
  private long bound;
  private long steps;
  private StopReason stoppedBy = StopReason.STALL;

  Optimization(Rules rules, SolveOptions options, Schedule schedule) {
    this.rules = rules;
    this.options = options;
    this.schedule = schedule;
    instance = rules.instance;
    first = FirstPlan.of(rules);
    random = new SplittableRandom(options.seed());
    orders = new Orders(instance, random);
  }

  RackplanResult run() {
    log("routing the old plan");
    RoutingResult old = routeOldPlan();
    Routing before = old.routing().orElseThrow();
    Routing best = rules.allowsPresentPlan() ? before : repaired();
    log("bounding all rackplans");
    bound = RackplanBound.of(rules, orders, schedule.stopAfter(schedule.share(BOUND_SHARE)));
    if (rules.possibleMoves() == 0) {
      // Every plan within the rules is then a part of the present one, and routes no better.
      bound = Math.max(bound, Seconds.toMillis(old.lowerBound().orElseThrow(), "the bound"));
    }
    tell(best);
    if (orders.count > 0 && rules.possibleMoves() > 0) {
      try (Crew crew = new Crew(Math.min(options.threads(), PricedSearch.LARGEST_BATCH))) {
        boolean byLines = instance.lineCount() <= SOME_LINES;
        boolean atPrices = instance.lineCount() > FEW_LINES;
        if (atPrices) {
          best = searchAtPrices(best, byLines ? PRICED_SHARE : 1, crew);
        }
        if (byLines) {
          best = searchByLines(best, atPrices, crew);
        }
      }
      best = Tidying.of(rules, best);
    }
    if (rules.allowsPresentPlan() && new Plan(rules, best.instance().rackplan()).moves() == 0) {
      before = Routing.of(instance, best::zone); // A better routing is no merit of a new plan.
    } else if (old.gap().orElse(0) > NOTABLE_GAP) {
      notes.add(
          "a better routing of the old rackplan may exist, down to %s s, so the gain may be smaller"
              .formatted(seconds(old.lowerBound().orElseThrow())));
    }
    return new RackplanResult(before, best, bound, steps, stoppedBy, notes);
  }

  /** A poor routing of the old plan would make any new one look good, so it may overrun. */
  private RoutingResult routeOldPlan() {
    AtomicBoolean fair = new AtomicBoolean(instance.lineCount() <= SOME_LINES);
    BooleanSupplier late = schedule.stopAfter(schedule.share(ROUTING_SHARE));
    SolveOptions routing = schedule.routing(Double.POSITIVE_INFINITY);
    return new Decomposition()
        .solve(
            instance,
            routing
                .withListener(point -> fair.compareAndSet(false, point.gap().orElse(1) <= FAIR_GAP))
                .withCancellation(
                    Cancellation.when(
                        () -> routing.isCancelled() || (fair.get() && late.getAsBoolean()))));
  }

  private Routing repaired() {
    notes.add("the old rackplan breaks the limits, so the new one may be worse than it");
    Instance within = instance.withRackplan(first.skusByZone());
    return route(new Decomposition(), within, schedule.share(ROUTING_SHARE))
        .routing()
        .orElseThrow();
  }

  private Routing searchAtPrices(Routing best, double share, Crew crew) {
    double reserve = schedule.share(ROUTING_SHARE);
    Stint stint =
        schedule.stint(
            share,
            share,
            reserve,
            Math.max(LEAST_STEPS, ENOUGH_PRICED * rules.allFaces() * rules.skus));
    if (stint.isOver()) {
      stoppedBy = schedule.reason(stint);
      return best;
    }
    PricedSearch.Candidate found =
        new PricedSearch(orders, first, crew, random).run(stint, this::log);
    steps += stint.taken();
    stoppedBy = schedule.reason(stint);
    log("routing the new plan");
    long[] prices =
        Arrays.stream(found.prices()).mapToLong(price -> Math.round(price * PRICE_SCALE)).toArray();
    RoutingResult routed =
        route(
            (share < 1 ? Decomposition.quick() : new Decomposition()).startingFromPrices(prices),
            instance.withRackplan(found.skusByZone()),
            share < 1 ? reserve : Double.POSITIVE_INFINITY);
    return better(best, Stream.of(routed.routing().orElseThrow()));
  }

  private Routing searchByLines(Routing best, boolean polishing, Crew crew) {
    log("searching line by line");
    int chains = schedule.isPacedBySteps() ? CHAINS : crew.threads;
    double stepShare = (polishing ? 1 - PRICED_SHARE : 1) / chains;
    long enough = Math.max(LEAST_STEPS, ENOUGH_BY_LINES * rules.allFaces() * orders.lines());
    Stint[] stints = new Stint[chains];
    Arrays.setAll(stints, chain -> schedule.stint(stepShare, 1 - LINE_RESERVE, 0, enough));
    Routing[] found = new Routing[chains];
    long seed = random.nextLong();
    crew.run(
        chains,
        (chain, thread) ->
            found[chain] =
                new LineSearch(orders, rules, best, new SplittableRandom(seed + chain))
                    .run(stints[chain], polishing ? POLISHING_HEAT : FULL_HEAT, bound));
    steps += Arrays.stream(stints).mapToLong(Stint::taken).sum();
    stoppedBy = schedule.reason(stints[chains - 1]);
    return better(best, Arrays.stream(found));
  }

  private RoutingResult route(Decomposition method, Instance onAPlan, double seconds) {
    return method.solve(onAPlan, schedule.routing(seconds));
  }

  /** The best of the routings; the first one unless another beats it. */
  private Routing better(Routing best, Stream<Routing> others) {
    Routing winner = Stream.concat(Stream.of(best), others).min(BETTER_FIRST).orElseThrow();
    tell(winner);
    return winner;
  }

  private void tell(Routing best) {
    long makespan = best.loads().makespan();
    log("makespan %s s, bound %s s".formatted(Seconds.format(makespan), Seconds.format(bound)));
    TracePoint point =
        new TracePoint(
            Duration.ofNanos((long) (schedule.elapsed() * 1e9)),
            OptionalDouble.of(Seconds.of(makespan)),
            OptionalDouble.of(Seconds.of(bound)));
    options.listener().ifPresent(listener -> listener.accept(point));
  }

  private void log(String line) {
    options.log().ifPresent(log -> log.accept(line));
  }

  private static String seconds(double seconds) {
    return Seconds.format(Math.round(seconds * 1000));
  }
}
