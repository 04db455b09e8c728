package org.zoneroute.pricing.internal;

/**
 * The tuning values of the price search, which the bounds and the decomposition share. They change
 * how soon LB4 is reached, never whether a bound holds. A radius is a share of the mean price.
 *
 * @param leastBlocks the blocks that the orders are pooled in. More blocks take fewer rounds and
 *     more pivots; near this number the two take about as long
 * @param blocksPerZone raises that for many zones, where an order touches few of them and a large
 *     block would tie unrelated ones together
 * @param mostRounds several times the rounds that converging takes, in case rounding errors prevent
 *     it
 * @param inexactRound the rounds that one with hard boxes counts as, being slow and its slope
 *     unsure
 * @param firstRadius how far the prices may move in the first round, when little is known of them
 * @param warmRadius the same from prices that were given or sampled, and so are nearly right
 * @param leastSample the orders in a sample. With so many, its prices come within about 0.2% of LB4
 * @param samplePerZone raises that for many zones, since each has a price to estimate
 * @param leastOrdersPerSampled with fewer orders for each sampled one, the sample saves no time
 * @param sampledPerBlock the orders in a block of the sample
 * @param sampleTolerance the sample's accuracy, as a share of a zone's work. Its noise is larger
 * @param mostSampleRounds about three times the rounds that reaching it takes
 */
public record PriceTuning(
    int leastBlocks,
    int blocksPerZone,
    int mostRounds,
    int inexactRound,
    double firstRadius,
    double warmRadius,
    int leastSample,
    int samplePerZone,
    int leastOrdersPerSampled,
    int sampledPerBlock,
    double sampleTolerance,
    int mostSampleRounds) {
  public static final PriceTuning STANDARD =
      new PriceTuning(
          /* leastBlocks= */ 2000,
          /* blocksPerZone= */ 25,
          /* mostRounds= */ 400,
          /* inexactRound= */ 30,
          /* firstRadius= */ 0.2,
          /* warmRadius= */ 0.02,
          /* leastSample= */ 1000,
          /* samplePerZone= */ 40,
          /* leastOrdersPerSampled= */ 4,
          /* sampledPerBlock= */ 8,
          /* sampleTolerance= */ 1e-3,
          /* mostSampleRounds= */ 40);
}
