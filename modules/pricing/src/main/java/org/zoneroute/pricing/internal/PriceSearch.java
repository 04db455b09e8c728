package org.zoneroute.pricing.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Climbs to LB4 = max L(p) by column generation. A trust region around the best prices so far keeps
 * the master's duals from swinging.
 */
public final class PriceSearch {
  /** The accuracy of LB4, as a fraction of a zone's mean work. */
  private static final double TOLERANCE = 1e-9;

  private static final int MOST_ROUNDS = 400;

  /** A round with hard boxes is slow and its slope unsure, so it counts as many. */
  private static final int INEXACT_ROUND = 30;

  private static final int LARGEST_TIDY_PRICE = 5000;

  private final Boxes boxes;
  private final Allowance allowance;
  private final Pass fewestVisits;
  private long[] prices;
  private Fraction bound;
  private boolean converged;

  /** Starts at LB3: the better of equal prices and a price on the densest zones alone. */
  public PriceSearch(Boxes boxes, Pass fewestVisits, Allowance allowance) {
    this.boxes = boxes;
    this.allowance = allowance;
    this.fewestVisits = fewestVisits;
    DensestZones densest = DensestZones.of(boxes);
    boolean bottleneck = densest.bound().exceeds(fewestVisits.bound());
    prices = bottleneck ? densest.prices() : fewestVisits.prices();
    bound = bottleneck ? densest.bound() : fewestVisits.bound();
  }

  /** The prices of the best bound. The array is shared. */
  public long[] prices() {
    return prices;
  }

  /** The best bound so far. */
  public Fraction bound() {
    return bound;
  }

  /** Whether the bound is LB4 itself, within the tolerance. */
  public boolean converged() {
    return converged;
  }

  /** Searches until no prices can give more, and tells of each better bound. */
  public void run(Consumer<Fraction> rises) {
    double[] initial = Arrays.stream(boxes.instance.initialLoads()).asDoubleStream().toArray();
    double scale = fewestVisits.pricedLoad().millis() - Arrays.stream(initial).sum() / boxes.zones;
    if (boxes.instance.lineCount() == 0 || scale <= 0) {
      converged = true;
      return;
    }
    // Loads are measured from the starting bound, and a zone far below it can never matter.
    double origin = bound.millis();
    Arrays.setAll(
        initial, zone -> Math.max(-100.0 * boxes.zones, (initial[zone] - origin) / scale));
    Master master = new Master(initial, scaled(fewestVisits, scale));
    double[] centre = shares(prices);
    double centreValue = 0;
    double radius = 0.1 / boxes.zones;
    double doubt = 0;
    for (int round = 0; round < MOST_ROUNDS && !allowance.isOver(); round++) {
      double[] trial = master.solve(centre, radius, allowance);
      double[] loads = master.loads();
      double ceiling = Arrays.stream(loads).max().orElseThrow();
      if (ceiling - centreValue <= TOLERANCE + doubt) {
        converged = ceiling - (bound.millis() - origin) / scale <= 2 * TOLERANCE;
        break;
      }
      double promised = Basis.dot(trial, loads) - centreValue;
      if (promised <= (TOLERANCE + doubt) / 4 && radius < 1) {
        radius *= 4;
        continue;
      }
      Optional<Pass> priced = tryPrices(trial, rises);
      if (priced.isEmpty()) {
        break;
      }
      Pass pass = priced.get();
      round += pass.isExact() ? 0 : INEXACT_ROUND;
      master.add(scaled(pass, scale));
      double value = (pass.pricedLoad().millis() - origin) / scale;
      doubt = (pass.pricedLoad().millis() - pass.bound().millis()) / scale / 4;
      double ratio = (value - centreValue) / promised;
      if (ratio > 0.01) {
        radius *= ratio > 0.5 ? 2 : 1;
        centre = shares(pass.prices());
        centreValue = value;
      } else if (ratio < -1) {
        radius = Math.max(1e-4 / boxes.zones, radius / Math.min(4, -ratio));
      }
    }
    tidyPrices(rises);
  }

  private Optional<Pass> tryPrices(double[] trial, Consumer<Fraction> rises) {
    if (!(Arrays.stream(trial).sum() > 0.5)) {
      return Optional.empty();
    }
    Optional<Pass> pass = Pass.at(boxes, boxes.wholePrices(trial), allowance);
    if (pass.isPresent() && pass.get().bound().exceeds(bound)) {
      adopt(pass.get(), rises);
    }
    return pass;
  }

  private void adopt(Pass pass, Consumer<Fraction> rises) {
    prices = pass.prices();
    bound = pass.bound();
    rises.accept(bound);
  }

  /** The best prices are usually ratios of small numbers, and then give LB4 exactly. */
  private void tidyPrices(Consumer<Fraction> rises) {
    long highest = Arrays.stream(prices).max().orElseThrow();
    long[] tidy = new long[prices.length];
    for (int top = 1; top < Math.min(highest, LARGEST_TIDY_PRICE); top++) {
      boolean fits = true;
      for (int zone = 0; zone < prices.length && fits; zone++) {
        double price = (double) prices[zone] / (double) highest * top;
        tidy[zone] = Math.round(price);
        fits = Math.abs(price - (double) tidy[zone]) < 1e-7 * top;
      }
      if (fits) {
        Pass.at(boxes, tidy, allowance)
            .filter(pass -> !bound.exceeds(pass.bound()))
            .ifPresent(pass -> adopt(pass, rises));
        return;
      }
    }
  }

  private static double[] shares(long[] prices) {
    double sum = (double) Arrays.stream(prices).sum();
    return Arrays.stream(prices).mapToDouble(price -> (double) price / sum).toArray();
  }

  private static double[][] scaled(Pass pass, double scale) {
    long[][] loads = pass.blockLoads();
    double[][] scaled = new double[loads.length][];
    for (int block = 0; block < loads.length; block++) {
      scaled[block] = new double[loads[block].length];
      for (int zone = 0; zone < loads[block].length; zone++) {
        scaled[block][zone] = (double) loads[block][zone] / scale;
      }
    }
    return scaled;
  }
}
