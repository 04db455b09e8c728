package org.zoneroute.routing.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** {@code mzv}: each box visits as few zones as it can, blind to loads and to empty faces. */
final class FewestVisits implements Policy {
  private final BoxModels models;
  private final Ties ties;
  private final Random random;
  private final int[] ranks;
  private final OpenLines lines = new OpenLines();

  FewestVisits(int zones, BoxModels models, Ties ties, long seed) {
    this.models = models;
    this.ties = ties;
    random = new Random(seed);
    ranks = new int[zones];
    Arrays.setAll(ranks, zone -> zone);
  }

  @Override
  public void route(Box box, LineState state) {
    lines.load(box, state.stockingZones());
    if (ties == Ties.RANDOM) {
      shuffleRanks();
    }
    models.fewestVisits(lines, ranks);
    lines.assignTo(box);
  }

  private void shuffleRanks() {
    for (int last = ranks.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int rank = ranks[other];
      ranks[other] = ranks[last];
      ranks[last] = rank;
    }
  }

  @Override
  public List<String> warnings() {
    return models.solves().warnings();
  }
}
