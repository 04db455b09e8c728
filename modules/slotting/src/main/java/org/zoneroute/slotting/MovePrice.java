package org.zoneroute.slotting;

/**
 * Lets a search trade moves under a limit on them. The plan may borrow a few moves beyond the
 * limit, and every move has a price, which rises while it does and falls otherwise. So a strong
 * move gets in, and the weakest is undone. Without a limit the price is 0.
 */
final class MovePrice {
  /** Enough for a swap. */
  private static final int LOAN = 2;

  /** The price stays above this share of its scale, so that it can always turn back in time. */
  private static final double LOWEST = 0.01;

  /** A move that relieves a bottleneck gains far more than the scale; the price must pass it. */
  private static final double HIGHEST = 1e6;

  private final Plan plan;
  private final double scale;
  private final double factor;
  private double price;

  /**
   * A price for a plan that is within its limit.
   *
   * @param scale the order of magnitude of what a move gains
   * @param factor by how much each update changes the price
   */
  MovePrice(Plan plan, double scale, double factor) {
    this.plan = plan;
    this.scale = scale;
    this.factor = factor;
    price = plan.rules.limitsMoves() ? scale : 0;
  }

  /** What the moves of a change cost; negative if it undoes some. */
  double of(Change change) {
    return price == 0 ? 0 : price * plan.addedMoves(change);
  }

  /** Adjusts the price. Once lending ends, the plan pays back its loan and takes no other. */
  void update(boolean lending) {
    if (price > 0) {
      boolean owing = !plan.isWithinMoves();
      plan.lendMoves(lending ? LOAN : Math.max(0, plan.moves() - plan.rules.maxMoves));
      price = owing ? price * (lending ? factor : factor * factor) : price / factor;
      price = Math.max(scale * LOWEST, Math.min(scale * HIGHEST, price));
    }
  }
}
