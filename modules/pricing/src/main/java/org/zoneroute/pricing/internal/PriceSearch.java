package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The search for LB4 = max L(p). It keeps the best prices and the exact bound that they prove,
 * while {@link ColumnGeneration} proposes others.
 */
public final class PriceSearch {
  /** The accuracy of LB4, as a share of a zone's mean work. */
  private static final double TOLERANCE = 1e-9;

  private final Boxes boxes;
  private final PriceTuning tuning;
  private final Allowance allowance;
  private final Pass leastWork;
  private long[] prices;
  private Fraction bound;

  /** The pass with the best bound. Only LB3's prices can be better without having had one. */
  private Pass bestPass;

  private int[][] knownRoutes;
  private @Nullable ColumnGeneration climb;
  private double originMillis;
  private double radius;
  private int rounds;
  private boolean finished;
  private boolean converged;

  /** Starts at LB3: the better of the speed weights, and those of the densest zones alone. */
  public PriceSearch(Boxes boxes, Pass leastWork, Allowance allowance) {
    this(boxes, leastWork, PriceTuning.STANDARD, allowance);
  }

  public PriceSearch(Boxes boxes, Pass leastWork, PriceTuning tuning, Allowance allowance) {
    this.tuning = tuning;
    radius = tuning.firstRadius();
    this.boxes = boxes;
    this.allowance = allowance;
    this.leastWork = leastWork;
    bestPass = leastWork;
    knownRoutes = leastWork.routes();
    DensestZones densest = DensestZones.of(boxes);
    boolean bottleneck = densest.bound().exceeds(leastWork.bound());
    prices = bottleneck ? densest.prices() : leastWork.prices();
    bound = bottleneck ? densest.bound() : leastWork.bound();
    // If no box needs any time, the fullest zone's initial load is both LB3 and the optimum.
    converged = Arrays.stream(leastWork.work()).allMatch(work -> work == 0);
    finished = converged;
  }

  /** The prices of the best bound. The array is shared. */
  public long[] prices() {
    return prices;
  }

  /** The best bound so far. */
  public Fraction bound() {
    return bound;
  }

  /** By how much the mean of these loads, weighted by the best prices, is above their bound. */
  public double wasteMillis(long[] loads) {
    BigInteger priceSum = BigInteger.valueOf(Arrays.stream(prices).sum());
    return new Fraction(Fraction.dot(prices, loads), priceSum).millis() - bound.millis();
  }

  /** Whether the bound is LB4 itself, within the tolerance. */
  public boolean converged() {
    return converged;
  }

  /**
   * Before the first round: tries prices, none negative and not all 0, and starts from them unless
   * it knows better ones.
   */
  public void tryPrices(long[] guess) {
    long[] usable =
        Arrays.stream(guess).allMatch(price -> price <= boxes.topPrice)
            ? guess.clone()
            : boxes.wholePrices(Arrays.stream(guess).asDoubleStream().toArray());
    if (prefer(usable)) {
      radius = tuning.warmRadius();
    }
  }

  /** Before the first round: gives the master a good routing, whose routes it does not change. */
  public void knowRouting(int[][] routes) {
    knownRoutes = routes;
  }

  /** Whether the orders are so many that a sample of them saves time. */
  public boolean isWorthSampling() {
    long least = (long) tuning.leastOrdersPerSampled() * SamplePrices.size(boxes, tuning);
    return !finished && leastWork.isExact() && boxes.orders.length >= least;
  }

  /** Before the first round: tries the best prices of a sample, if that is worth it. */
  public void trySample() {
    if (isWorthSampling()) {
      tryPrices(SamplePrices.of(boxes, leastWork, bound, tuning, allowance));
    }
  }

  /** Searches until no prices can give more, and tells of each better bound. */
  public void run(Consumer<Fraction> rises) {
    Fraction told = bound;
    for (boolean more = true; more; ) {
      more = round();
      if (bound.exceeds(told)) {
        told = bound;
        rises.accept(bound);
      }
    }
  }

  /** Solves the master and tries its prices. Returns whether another round may gain. */
  public boolean round() {
    if (finished || allowance.isOver()) {
      return false;
    }
    ColumnGeneration running = climb == null ? begin() : climb;
    Optional<Pass> pass = running.round();
    pass.filter(done -> done.bound().exceeds(bound)).ifPresent(this::adopt);
    rounds += pass.map(Pass::isExact).orElse(true) ? 1 : tuning.inexactRound();
    converged =
        running.ceiling() - (bound.millis() - originMillis) <= 2 * running.toleranceMillis();
    finished = converged || pass.isEmpty() || rounds >= tuning.mostRounds();
    if (finished) {
      TidyPrices.near(prices).ifPresent(this::prefer);
    }
    return !finished;
  }

  /** The largest load of the last round's mix, which LB4 cannot exceed; infinite without one. */
  public double ceilingMillis() {
    return climb == null ? Double.POSITIVE_INFINITY : originMillis + climb.ceiling();
  }

  /** That mix as a routing, whose makespan is within a few boxes of the ceiling. */
  public int[][] roundedMix() {
    return climb == null ? knownRoutes.clone() : climb.mix().rounded();
  }

  private ColumnGeneration begin() {
    if (!Arrays.equals(prices, bestPass.prices())) {
      prefer(prices);
    }
    originMillis = bound.millis();
    int count = Math.max(tuning.leastBlocks(), tuning.blocksPerZone() * boxes.zones);
    Blocks blocks = Blocks.ofLikeOrders(boxes, boxes.orders.length, count);
    climb =
        new ColumnGeneration(
            blocks,
            boxes.initialLoadsAbove(originMillis),
            blocks.split(knownRoutes),
            bestPass.prices(),
            blocks.split(bestPass.routes()),
            radius,
            TOLERANCE,
            allowance);
    return climb;
  }

  /** Takes these prices unless they prove less, and returns whether it does. */
  private boolean prefer(long[] trial) {
    Optional<Pass> pass =
        Pass.at(boxes, trial, allowance).filter(done -> !bound.exceeds(done.bound()));
    pass.ifPresent(this::adopt);
    return pass.isPresent();
  }

  private void adopt(Pass pass) {
    bestPass = pass;
    prices = pass.prices();
    bound = pass.bound();
  }
}
