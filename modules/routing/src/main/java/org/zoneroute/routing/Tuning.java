package org.zoneroute.routing;

import org.zoneroute.pricing.internal.PriceTuning;
import org.zoneroute.pricing.internal.exact.ProofTuning;

/**
 * The tuning values of the decomposition, each with its reason. They change how good a routing is
 * and how soon it is found, never whether a routing or a bound is right. The terms (step, grain,
 * tilt, effort, waste) are those of the legend in {@code docs/decomposition.md}.
 */
record Tuning(
    PriceTuning prices,
    Patience patience,
    Deal deal,
    Balance balance,
    Search search,
    Exchange exchange,
    Close close,
    Trim trim,
    Prove prove) {
  static final Tuning FULL = with(300_000_000, true);

  /** For a policy that solves one small problem after another. */
  static final Tuning QUICK = with(20_000_000, false);

  /**
   * How long each search goes on without a gain, in effort.
   *
   * @param most the most for one target makespan: one to two seconds
   * @param perLine a smaller instance gets this much a line, since it has fewer moves to try
   * @param firstShare the share of the patience for the first aim at the bound, which may yet be
   *     too low
   * @param lessWorkShare the share for saving work, up to one stint: it matters less than the
   *     makespan
   * @param worthwhileWork the share of all work that must be saved to count as a gain
   * @param worthwhileCost the grains by which the goal's cost must fall to count as a gain
   * @param finestTarget targets are at least so many grains apart, or else a step of 1 ms would
   *     take a dozen more aims, each to gain next to nothing
   * @param closes whether a solver is asked to close the last gap
   */
  record Patience(
      long most,
      long perLine,
      double firstShare,
      double lessWorkShare,
      double worthwhileWork,
      double worthwhileCost,
      double finestTarget,
      boolean closes) {}

  /**
   * For the {@link Dealer}.
   *
   * @param ordersForTwoHands from so many orders, two halves are dealt side by side. Each half ends
   *     a few grains off, so more would cost evenness
   * @param gentleTilt too small to cause detours, yet above the rounding in the speed weights
   * @param lostGrains a gentle deal gives up once a zone is so far ahead. At the right prices, none
   *     gets beyond a third of it
   * @param firmSlope a firm deal's tilt for each grain that a zone is ahead. A steeper one wastes
   *     more, and a flatter one ends less even
   * @param memory the orders over which a firm deal makes a lasting tilt part of the prices
   * @param leastWeight a zone is tilted as if it had at least this price, or a free one could never
   *     shed work
   * @param ordersPerTilt the orders dealt at one tilt, since setting it takes as long as routing
   *     one
   * @param lastOrders so many at the end get a tilt each, because they decide how even the loads
   *     end
   * @param nearShare a dealt routing within this share of the bound is as good as dealing gets
   */
  record Deal(
      int ordersForTwoHands,
      double gentleTilt,
      double lostGrains,
      double firmSlope,
      double memory,
      double leastWeight,
      int ordersPerTilt,
      int lastOrders,
      double nearShare) {}

  /**
   * For the {@link Balancer}.
   *
   * @param firstTilt small enough to do little more than break ties
   * @param tiltGrowth the factor by which the tilt rises while the loads stay uneven
   * @param mostTilt beyond this, the sweeps would not follow the prices
   * @param leastWeight a zone is tilted as if it had at least this price, or a free one could never
   *     shed work
   * @param quickShare a quick balance ends once a sweep leaves this share of the unevenness
   * @param patientShare the same for one that insists
   * @param evenGrains an excess that the fine search removes in a moment
   * @param unevenGrains an excess that is worth the waste of a higher tilt
   * @param zonesPerStaleMove tilting the prices takes time for each zone, so for so many zones one
   *     more move is made before it is done again
   */
  record Balance(
      double firstTilt,
      double tiltGrowth,
      double mostTilt,
      double leastWeight,
      double quickShare,
      double patientShare,
      double evenGrains,
      double unevenGrains,
      int zonesPerStaleMove) {}

  /**
   * For the {@link FineSearch}, its {@link Lane}s and their {@link Goal}.
   *
   * @param lanes fixed, so that the result does not depend on the threads
   * @param stint the effort between two meetings of the lanes: some hundredths of a second
   * @param temperature the worsening that a lane typically accepts, in grains
   * @param penalty what an excess costs, as a multiple of its zone's price: a little more than
   *     shifting it would waste
   * @param leastWeight the least price in that product, since a free zone must shed its excess too
   * @param convexity the rise of the penalty for each grain of excess, which spreads an excess that
   *     cannot go
   * @param anyZoneOdds one disturbance in so many starts at any zone, not at one above the target,
   *     since room may have to be made elsewhere
   * @param partners the zones that one above the target tries to trade with before it gives up
   * @param reroutesTried the most orders among which a disturbance picks the one to reroute
   * @param leastTilt a disturbance draws its tilt from here to 1 on a log scale, since the right
   *     size is not known
   * @param goalWeight how much the goal's cost counts in that pick, beside the waste. It is small
   *     because the repair will remove most of an excess, but no waste
   */
  record Search(
      int lanes,
      long stint,
      double temperature,
      double penalty,
      double leastWeight,
      double convexity,
      int anyZoneOdds,
      int partners,
      int reroutesTried,
      double leastTilt,
      double goalWeight) {}

  /**
   * For the {@link PairExchange}.
   *
   * @param orders the rows of the table: enough moves for their sums to hit almost any amount
   * @param scan the most orders looked at to find them, where two zones share few
   * @param reach the cells on each side of no change. With whole seconds, one cell is then one step
   * @param spanGrains the least change that those cells span
   * @param wideOdds one table in so many spans more, up to a whole box, so that large lines move
   *     too
   * @param frugalGrains half the tables admit only moves that waste at most this, so that wasteful
   *     ones do not crowd out the others
   */
  record Exchange(
      int orders, int scan, int reach, double spanGrains, int wideOdds, double frugalGrains) {}

  /**
   * For the {@link Closing}. The sizes are those that CP-SAT can often settle within its limit.
   *
   * @param solverEffort that limit, in CP-SAT's deterministic seconds
   * @param mostRoutes the most routes in the model over routes
   * @param mostCompactChoices an instance is small if its lines have at most so many zones to
   *     choose from in all
   * @param mostRoutesIfSmall with more routes, a small instance is better off with the compact
   *     model
   * @param listingEffort the effort allowed for listing the routes
   * @param spareGrains a zone without a price and with this much room is unlikely to fill, and gets
   *     no row
   */
  record Close(
      int solverEffort,
      int mostRoutes,
      int mostCompactChoices,
      int mostRoutesIfSmall,
      long listingEffort,
      int spareGrains) {}

  /**
   * For the {@link Trimmer}.
   *
   * @param fullGrains a zone with less room counts as full. With only one grain, it would still
   *     draw large visits that it cannot take, and their orders would stay untrimmed
   * @param tollParts a toll moves by one such part of the zone's work with each order, and at most
   *     doubles it. Coarser tolls swing and save less; much finer ones could overflow a box's costs
   * @param worthwhileSweep the share of all work that a sweep must save to earn another, which
   *     costs a pass over the orders
   */
  record Trim(int fullGrains, int tollParts, double worthwhileSweep) {}

  /**
   * For the {@link Proof} and its {@link LineAnnealing}.
   *
   * @param smallLines with more lines, a steady temperature leaves too many needless visits for the
   *     annealing to succeed, and the closing is the better first try
   * @param earlyRounds the rounds before the closing gets its turn: about ten seconds, within which
   *     most proofs end
   * @param roundsPerDive one round in so many hunts by branch and price, which finds routings that
   *     the annealing does not, but fewer
   * @param roundsPerAim the rounds between two turns of the fine search, which does best on large
   *     instances and large lines
   * @param proverGrowth restarts that grow this fast cost a proof little
   * @param hunterGrowth restarts that grow this slowly soon leave a barren subtree
   * @param temperature in units of strain: a unit too many is accepted about once in a hundred
   * @param leastVisitStrain each stint draws the strain of a visit from here up, since a loose
   *     target needs extra visits
   * @param mostVisitStrain and a tight one can afford none
   */
  record Prove(
      ProofTuning search,
      int smallLines,
      int earlyRounds,
      int roundsPerDive,
      int roundsPerAim,
      double proverGrowth,
      double hunterGrowth,
      double temperature,
      double leastVisitStrain,
      double mostVisitStrain) {}

  private static Tuning with(long most, boolean closes) {
    return new Tuning(
        PriceTuning.STANDARD,
        new Patience(
            most,
            /* perLine= */ 100_000,
            /* firstShare= */ 0.1,
            /* lessWorkShare= */ 0.05,
            /* worthwhileWork= */ 5e-5,
            /* worthwhileCost= */ 0.02,
            /* finestTarget= */ 0.1,
            closes),
        new Deal(
            /* ordersForTwoHands= */ 4000,
            /* gentleTilt= */ 0.005,
            /* lostGrains= */ 60,
            /* firmSlope= */ 0.004,
            /* memory= */ 400,
            /* leastWeight= */ 0.3,
            /* ordersPerTilt= */ 4,
            /* lastOrders= */ 500,
            /* nearShare= */ 0.002),
        new Balance(
            /* firstTilt= */ 0.02,
            /* tiltGrowth= */ 3,
            /* mostTilt= */ 0.5,
            /* leastWeight= */ 0.1,
            /* quickShare= */ 0.7,
            /* patientShare= */ 0.97,
            /* evenGrains= */ 3,
            /* unevenGrains= */ 10,
            /* zonesPerStaleMove= */ 64),
        new Search(
            /* lanes= */ 2,
            /* stint= */ 5_000_000,
            /* temperature= */ 0.02,
            /* penalty= */ 1.2,
            /* leastWeight= */ 0.2,
            /* convexity= */ 0.2,
            /* anyZoneOdds= */ 4,
            /* partners= */ 6,
            /* reroutesTried= */ 12,
            /* leastTilt= */ 0.003,
            /* goalWeight= */ 0.1),
        new Exchange(
            /* orders= */ 20,
            /* scan= */ 2000,
            /* reach= */ 32,
            /* spanGrains= */ 4,
            /* wideOdds= */ 8,
            /* frugalGrains= */ 0.05),
        new Close(
            /* solverEffort= */ 2,
            /* mostRoutes= */ 30_000,
            /* mostCompactChoices= */ 5000,
            /* mostRoutesIfSmall= */ 6000,
            /* listingEffort= */ 15_000_000,
            /* spareGrains= */ 30),
        new Trim(/* fullGrains= */ 10, /* tollParts= */ 500, /* worthwhileSweep= */ 1e-3),
        new Prove(
            ProofTuning.STANDARD,
            /* smallLines= */ 1000,
            /* earlyRounds= */ 400,
            /* roundsPerDive= */ 3,
            /* roundsPerAim= */ 100,
            /* proverGrowth= */ 30,
            /* hunterGrowth= */ 1.2,
            /* temperature= */ 0.22,
            /* leastVisitStrain= */ 0.5,
            /* mostVisitStrain= */ 1.6));
  }
}
