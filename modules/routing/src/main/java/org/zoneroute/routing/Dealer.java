package org.zoneroute.routing;

import java.util.Optional;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;

/**
 * Builds an even routing in a single sweep. It deals the orders out one by one, and keeps each zone
 * on schedule: after a third of the orders, a zone should have a third of the work that it has room
 * for. Prices are tilted against the zones that are ahead.
 *
 * <p>Work that has no choice of zone is booked in advance, so that its chance ups and downs do not
 * disturb the schedule.
 */
final class Dealer {
  private final Boxes boxes;
  private final double[] prices;
  private final Tuning.Deal tuning;
  private final Allowance allowance;
  private final Scatter scatter;
  private final int hands;

  /** The milliseconds that each zone has room for, for each order dealt. */
  private final double[] quota;

  /** Deals towards a level in milliseconds, at prices with a mean of about 1. */
  Dealer(Boxes boxes, double[] prices, double level, Tuning.Deal tuning, Allowance allowance) {
    this.boxes = boxes;
    this.prices = prices;
    this.tuning = tuning;
    this.allowance = allowance;
    scatter = new Scatter(boxes.orders.length);
    hands = boxes.orders.length >= tuning.ordersForTwoHands() ? 2 : 1;
    long[] forced = boxes.forcedLoads();
    quota = new double[boxes.zones];
    for (int zone = 0; zone < quota.length; zone++) {
      quota[zone] = (level - (double) forced[zone]) / Math.max(1, boxes.orders.length);
    }
  }

  /**
   * Deals with a tilt that does little more than break ties. It gives up early if a zone runs ahead
   * even so, which means that the prices are wrong.
   */
  Optional<Assignment> gently() {
    return deal(false);
  }

  /** Deals with whatever tilt it takes, and corrects the prices as it goes. */
  Optional<Assignment> firmly() {
    return deal(true);
  }

  private Optional<Assignment> deal(boolean firm) {
    int[][] routes = new int[boxes.orders.length][];
    boolean[] finished = new boolean[hands];
    allowance.inParallel(hands, hand -> finished[hand] = new Hand(firm).deal(hand, routes));
    return finished[0] && finished[hands - 1]
        ? Optional.of(new Assignment(boxes, routes))
        : Optional.empty();
  }

  /** Deals a part of the orders, on a schedule of its own. */
  private final class Hand {
    private final boolean firm;
    private final Rerouter rerouter = new Rerouter(boxes);
    private final double[] learnt = prices.clone();
    private final double[] tilted = new double[boxes.zones];
    private final double[] ahead = new double[boxes.zones];
    private final long[] dealt = new long[boxes.zones];
    private final boolean[] seen = new boolean[boxes.zones];

    Hand(boolean firm) {
      this.firm = firm;
    }

    boolean deal(int hand, int[][] routes) {
      int from = (int) ((long) hand * routes.length / hands);
      int count = (int) ((hand + 1L) * routes.length / hands) - from;
      for (int turn = 0, nextTilt = 0; turn < count; turn++) {
        if (allowance.isOverAt(turn, rerouter.wasExact())) {
          return false;
        }
        if (turn == nextTilt) {
          double furthest = measure(turn);
          if (!firm && furthest > tuning.lostGrains()) {
            return false;
          }
          int lasts = count - turn > tuning.lastOrders() ? tuning.ordersPerTilt() : 1;
          tilt(furthest, lasts);
          nextTilt += lasts;
        }
        int order = scatter.at(from + turn);
        routes[order] = rerouter.cheapest(order);
        boxes.addWork(order, routes[order], 1, dealt, seen);
        boxes.addForcedWork(order, -1, dealt, seen);
      }
      return true;
    }

    /** Notes the grains by which each zone is further ahead than the rest, and returns the most. */
    private double measure(int turn) {
      double priced = 0;
      double priceSum = 0;
      for (int zone = 0; zone < ahead.length; zone++) {
        ahead[zone] = ((double) dealt[zone] - turn * quota[zone]) / (double) boxes.grain;
        priced += learnt[zone] * ahead[zone];
        priceSum += learnt[zone];
      }
      double mean = priced / priceSum;
      double furthest = 0;
      for (int zone = 0; zone < ahead.length; zone++) {
        ahead[zone] -= mean;
        furthest = Math.max(furthest, ahead[zone]);
      }
      return furthest;
    }

    /** Sets the prices for the next so many orders. */
    private void tilt(double furthest, int orders) {
      double reach = firm ? Double.POSITIVE_INFINITY : Math.max(1, furthest);
      double slope = firm ? tuning.firmSlope() : tuning.gentleTilt() / reach;
      double learning = firm ? orders / tuning.memory() : 0;
      for (int zone = 0; zone < ahead.length; zone++) {
        double weight = Math.max(tuning.leastWeight(), learnt[zone]);
        double shift = slope * weight * Math.max(-reach, ahead[zone]);
        tilted[zone] = Math.max(Prices.FLOOR, learnt[zone] + shift);
        learnt[zone] += learning * (tilted[zone] - learnt[zone]);
      }
      rerouter.setPrices(tilted);
    }
  }
}
