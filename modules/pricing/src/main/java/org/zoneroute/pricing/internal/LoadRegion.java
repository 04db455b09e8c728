package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/**
 * The capacities, one a zone, that some mix of an instance's routings stays within. It is learnt
 * from both sides as questions come: each pass over the orders gives a {@link LoadCut} that bounds
 * it from outside, and routings whose mixes lie inside. Not thread-safe.
 */
public final class LoadRegion {
  /**
   * The highest price in a cut. Solvers prove nothing on rows whose numbers span 1e7, and every
   * number up to 12 divides this one, so the simple ratios at which routes tie stay exact.
   */
  private static final long TOP_PRICE = 55_440;

  /** More blocks make a mix closer to the truth, and its LP slower. */
  private static final int BLOCKS = 64;

  /** The passes that start a question: those whose cuts come closest to its capacities. */
  private static final int NEAREST_PASSES = 12;

  /** Passes keep their routes, at about six bytes a line, until they have this many lines. */
  private static final long MOST_LINES_KEPT = 10_000_000;

  /** The first prices tried differ from the best known by at most this share of the mean price. */
  private static final double FIRST_RADIUS = 0.2;

  /** A cut is good enough once no other can be more than this many times as deep. */
  private static final double DEEP_ENOUGH = 2;

  /** The search ends at this share of a zone's mean work, which small prices cannot resolve. */
  private static final double TOLERANCE = 1e-8;

  /** Ends a question that hard boxes or rounded prices keep from converging. */
  private static final int MOST_PASSES = 200;

  /** The sets of zones tried for a narrower cut, at up to two passes each. */
  private static final int NARROWINGS = 4;

  /** What a question found: a cut that the capacities break, or else the nearest routing known. */
  public static final class Finding {
    private final @Nullable LoadCut cut;
    private final @Nullable Mix mix;
    private final long[] prices;

    private Finding(@Nullable LoadCut cut, @Nullable Mix mix, long[] prices) {
      this.cut = cut;
      this.mix = mix;
      this.prices = prices;
    }

    /** The proof that no routing fits, if one was found. */
    public Optional<LoadCut> cut() {
      return Optional.ofNullable(cut);
    }

    /** A route for each order, with nearly the loads of the best mix. They need not fit. */
    public Optional<int[][]> routes() {
      return Optional.ofNullable(mix).map(Mix::rounded);
    }

    /** The prices at which the capacities are tightest. The array is shared. */
    public long[] prices() {
      return prices;
    }
  }

  private record Known(LoadCut cut, Pass pass) {}

  private final Boxes boxes;
  private final Blocks blocks;
  private final long[] initialLoads;
  private final List<LoadCut> cuts = new ArrayList<>();

  /** The passes whose routes are kept, the one last used last. */
  private final List<Known> known = new ArrayList<>();

  /** The loads of the routing of each pass. */
  private final List<long[]> corners = new ArrayList<>();

  /** Knows only what each zone must pick itself. */
  public LoadRegion(Boxes boxes) {
    this.boxes = boxes;
    blocks = Blocks.ofLikeOrders(boxes, boxes.orders.length, BLOCKS);
    initialLoads = boxes.instance.initialLoads();
    long[] least = boxes.forcedLoads();
    for (int zone = 0; zone < boxes.zones; zone++) {
      long[] alone = new long[boxes.zones];
      alone[zone] = 1;
      cuts.add(new LoadCut(alone, BigInteger.valueOf(least[zone])));
    }
  }

  /** The milliseconds that each zone would need if it picked all it can. */
  public static long[] largestLoads(Instance instance) {
    long[] loads = instance.initialLoads();
    int[][] zonesBySku = instance.rackplan().zonesBySku();
    int[] lastVisitor = new int[loads.length];
    Arrays.fill(lastVisitor, -1);
    for (int position = 0; position < instance.orders().size(); position++) {
      Order order = instance.orders().get(position);
      for (int line = 0; line < order.lineCount(); line++) {
        for (int zone : zonesBySku[order.sku(line)]) {
          int visits = lastVisitor[zone] == position ? 0 : 1;
          loads[zone] += instance.work(zone, visits, order.quantity(line));
          lastVisitor[zone] = position;
        }
      }
    }
    return loads;
  }

  /** The cuts so far: one for each zone alone, then one for each pass. */
  public List<LoadCut> cuts() {
    return cuts;
  }

  /** The loads that each pass so far reached. The arrays are shared. */
  public List<long[]> corners() {
    return corners;
  }

  /** Makes the first pass, at the speed weights, unless that is done or the allowance ends. */
  public void open(Allowance allowance) {
    if (known.isEmpty()) {
      Pass.at(blocks, small(boxes.weights), new int[boxes.zones], allowance).ifPresent(this::keep);
    }
  }

  /** The cut at nearly these prices, of which one must be positive, unless the allowance ends. */
  public Optional<LoadCut> cutAt(double[] proportions, Allowance allowance) {
    long[] prices = small(boxes.wholePrices(proportions));
    return cuts.stream()
        .filter(cut -> Arrays.equals(cut.prices(), prices))
        .findAny()
        .or(
            () ->
                Pass.at(blocks, prices, new int[boxes.zones], allowance)
                    .map(pass -> keep(pass).cut));
  }

  /**
   * Looks for a cut that some capacities break, until a mix shows that there is none.
   *
   * @param accuracyMillis cuts up to this {@linkplain LoadCut#depthMillis depth} are not sought
   */
  public Finding examine(long[] capacityMillis, double accuracyMillis, Allowance allowance) {
    open(allowance);
    LoadCut deepest = deepest(cuts, capacityMillis);
    if (breaks(deepest, capacityMillis, accuracyMillis)) {
      return new Finding(deepest, null, deepest.prices());
    }
    if (known.isEmpty() || boxes.instance.lineCount() == 0) {
      return new Finding(null, null, deepest.prices());
    }
    ColumnGeneration generation = start(capacityMillis, allowance);
    for (int round = 0; round < MOST_PASSES; round++) {
      Optional<long[]> prices = generation.propose();
      double ceiling = generation.ceiling();
      boolean settled =
          ceiling <= accuracyMillis
              || (breaks(deepest, capacityMillis, accuracyMillis)
                  && ceiling <= DEEP_ENOUGH * deepest.depthMillis(capacityMillis));
      Optional<Known> next =
          prices
              .filter(any -> !settled)
              .map(this::small)
              .filter(this::isNew)
              .flatMap(generation::passAt)
              .map(this::keep);
      if (next.isEmpty()) {
        break;
      }
      deepest = deepest(List.of(deepest, next.get().cut), capacityMillis);
    }
    return breaks(deepest, capacityMillis, accuracyMillis)
        ? new Finding(deepest, null, deepest.prices())
        : new Finding(null, generation.mix(), generation.centre());
  }

  /**
   * A cut on few zones that the capacities break too, if the dearest zones of this one give one. It
   * tries the places where the price drops most, first at equal prices and then at the cut's own.
   */
  public LoadCut narrowed(LoadCut cut, long[] capacityMillis, Allowance allowance) {
    long[] levels =
        LongStream.concat(LongStream.of(0), Arrays.stream(cut.prices()))
            .distinct()
            .sorted()
            .toArray();
    List<Long> floors =
        IntStream.range(1, levels.length)
            .boxed()
            .sorted(Comparator.comparingLong(at -> levels[at - 1] - levels[at]))
            .limit(NARROWINGS)
            .map(at -> levels[at])
            .sorted(Comparator.reverseOrder())
            .toList();
    for (long floor : floors) {
      long[] own = Arrays.stream(cut.prices()).map(price -> price >= floor ? price : 0).toArray();
      for (long[] prices : List.of(Arrays.stream(own).map(Long::signum).toArray(), own)) {
        Optional<LoadCut> narrow =
            Pass.at(blocks, prices, new int[boxes.zones], allowance).map(this::cutOf);
        if (narrow.isPresent() && breaks(narrow.get(), capacityMillis, 0)) {
          return narrow.get();
        }
      }
    }
    return cut;
  }

  private LoadCut cutOf(Pass pass) {
    return new LoadCut(
        pass.prices(), pass.leastPricedWork().add(Fraction.dot(pass.prices(), initialLoads)));
  }

  private static boolean breaks(LoadCut cut, long[] capacityMillis, double accuracyMillis) {
    return cut.depthMillis(capacityMillis) >= accuracyMillis
        && cut.shortfall(capacityMillis).signum() > 0;
  }

  private static LoadCut deepest(List<LoadCut> cuts, long[] capacityMillis) {
    return cuts.stream()
        .max(Comparator.comparingDouble(cut -> cut.depthMillis(capacityMillis)))
        .orElseThrow();
  }

  /** A search for the mix whose largest excess over the capacities is least. */
  private ColumnGeneration start(long[] capacityMillis, Allowance allowance) {
    List<Known> nearest =
        known.stream()
            .sorted(Comparator.comparingDouble(one -> -one.cut.depthMillis(capacityMillis)))
            .limit(NEAREST_PASSES)
            .toList();
    known.removeAll(nearest);
    known.addAll(nearest);
    // Room beyond all the work there is changes nothing, and would swamp the LP's digits.
    double allWork = (double) boxes.mostWork * boxes.orders.length;
    double[] base = new double[boxes.zones];
    Arrays.setAll(base, i -> Math.max(-allWork, (double) (initialLoads[i] - capacityMillis[i])));
    Pass first = nearest.get(0).pass;
    ColumnGeneration generation =
        new ColumnGeneration(
            blocks,
            base,
            first.routings(),
            first.prices(),
            first.routings(),
            FIRST_RADIUS,
            TOLERANCE,
            allowance);
    nearest.forEach(one -> generation.know(one.pass.routings()));
    return generation;
  }

  /** Whether no pass that the master starts from had these prices, so that it can learn more. */
  private boolean isNew(long[] prices) {
    return known.subList(Math.max(0, known.size() - NEAREST_PASSES), known.size()).stream()
        .noneMatch(one -> Arrays.equals(one.cut.prices(), prices));
  }

  private Known keep(Pass pass) {
    long[] work = pass.work();
    Arrays.setAll(work, zone -> work[zone] + initialLoads[zone]);
    corners.add(work);
    Known one = new Known(cutOf(pass), pass);
    cuts.add(one.cut);
    known.add(one);
    if (known.size() > Math.max(NEAREST_PASSES, MOST_LINES_KEPT / Math.max(1, blocks.lines))) {
      known.remove(0);
    }
    return one;
  }

  /** Small whole prices in nearly these proportions. */
  private long[] small(long[] proportions) {
    long highest = Arrays.stream(proportions).max().orElseThrow();
    long top = Math.min(TOP_PRICE, boxes.topPrice);
    long[] prices =
        highest <= top
            ? proportions
            : Arrays.stream(proportions)
                .map(p -> Math.round((double) p / (double) highest * (double) top))
                .toArray();
    long divisor =
        Arrays.stream(prices)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValueExact();
    return Arrays.stream(prices).map(price -> price / divisor).toArray();
  }
}
