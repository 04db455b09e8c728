package org.zoneroute.pricing.internal.exact;

/**
 * The tuning values of the exact search. They change how soon it ends, never its answer.
 *
 * @param stint the effort between two meetings of the searches that run side by side. A unit of
 *     effort is about a nanosecond, so this is short enough to pass a new routing on at once
 * @param mostBlocks up to so many orders each have a row in the LP. More are pooled, since a pivot
 *     takes the square of the rows
 * @param excessCost what the LP pays for a visit or a line beyond a zone's means, where a spare one
 *     earns at most 1. A lower cost hides slight excesses, and so leaves nodes open
 * @param tieBreak the most of a random cost for each column. Most routes tie, and without it the
 *     simplex method wanders among them
 * @param idleSolves a column that has been in no basis for so many solves is dropped
 * @param linesKept but so few solves that the columns hold about this many lines, to bound memory
 * @param mostRounds the rounds of pricing after which a node is branched on as it is
 * @param cornerWeight how much a question about a zone's corner is preferred to one about a visit,
 *     since it bears on all orders
 * @param pickWeight the same for a question about a line, which other lines can usually make up for
 * @param jitter the random share of a question's score, so that a restart takes another path
 * @param firstRestart the nodes after which the first branches, chosen blindly, are chosen again
 */
public record ProofTuning(
    long stint,
    int mostBlocks,
    double excessCost,
    double tieBreak,
    int idleSolves,
    long linesKept,
    int mostRounds,
    double cornerWeight,
    double pickWeight,
    double jitter,
    int firstRestart) {
  public static final ProofTuning STANDARD =
      new ProofTuning(
          /* stint= */ 30_000_000,
          /* mostBlocks= */ 64,
          /* excessCost= */ 100,
          /* tieBreak= */ 1e-4,
          /* idleSolves= */ 40,
          /* linesKept= */ 10_000_000,
          /* mostRounds= */ 300,
          /* cornerWeight= */ 5,
          /* pickWeight= */ 0.4,
          /* jitter= */ 0.1,
          /* firstRestart= */ 150);
}
