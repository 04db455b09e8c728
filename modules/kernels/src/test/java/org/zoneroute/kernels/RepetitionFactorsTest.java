package org.zoneroute.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.InvalidInputException;

class RepetitionFactorsTest {
  @Property(tries = 400, seed = "19")
  void greedyMatchesEnumerationAndLeavesNoFaceSpare(@ForAll long seed) {
    Random random = new Random(seed);
    int zones = 1 + random.nextInt(4);
    int faces = 1 + random.nextInt(4);
    long[] demand = random.longs(1 + random.nextInt(Math.min(5, zones * faces)), 0, 30).toArray();

    int[] factors = RepetitionFactors.greedy(demand, zones, faces);

    assertThat(RepetitionFactors.maxPicksPerFace(demand, factors))
        .isEqualTo(enumerate(demand, 0, zones, zones * faces));
    assertThat(Arrays.stream(factors)).allMatch(factor -> factor >= 1 && factor <= zones);
    assertThat(Arrays.stream(factors).sum()).isEqualTo(zones * Math.min(faces, demand.length));
  }

  @Property(tries = 200, seed = "29")
  void onUnequalZonesGreedyAndTheFitMatchAllRackplans(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(1 + random.nextInt(3), 1, 5).toArray();
    int skus = 1 + random.nextInt(Math.min(4, Arrays.stream(sizes).sum()));
    long[] demand = random.longs(skus, 0, 30).toArray();
    List<int[]> placeable = factorsOfAllRackplans(skus, sizes);

    int[] factors = RepetitionFactors.greedy(demand, sizes);

    assertThat(placeable).contains(factors);
    assertThat(placeable.stream().map(f -> RepetitionFactors.maxPicksPerFace(demand, f)))
        .allMatch(picks -> picks >= RepetitionFactors.maxPicksPerFace(demand, factors));
    assertThat(placeable).allMatch(f -> Arrays.stream(f).sum() <= Arrays.stream(factors).sum());
    int[] any = random.ints(skus, 1, sizes.length + 1).toArray();
    assertThat(catchThrowable(() -> RepetitionFactors.requireFit(skus, any, sizes)) == null)
        .isEqualTo(placeable.stream().anyMatch(f -> Arrays.equals(f, any)));
  }

  /** Bit zone * skus + sku of a plan says whether the zone stocks the SKU. */
  private static List<int[]> factorsOfAllRackplans(int skus, int[] sizes) {
    List<int[]> all = new ArrayList<>();
    for (int plan = 0; plan < 1 << (skus * sizes.length); plan++) {
      int[] factors = new int[skus];
      int[] room = sizes.clone();
      boolean fits = true;
      for (int bit = 0; bit < skus * sizes.length; bit++) {
        if ((plan >> bit & 1) == 1) {
          factors[bit % skus]++;
          fits &= room[bit / skus]-- > 0;
        }
      }
      if (fits && Arrays.stream(factors).allMatch(faces -> faces > 0)) {
        all.add(factors);
      }
    }
    return all;
  }

  @Test
  void demandsThatADoubleCannotTellApartAreComparedExactly() {
    long[] demand = {Long.MAX_VALUE - 1, Long.MAX_VALUE};
    assertThat(RepetitionFactors.greedy(demand, 7, 1)).containsExactly(3, 4);
  }

  @Test
  void fillKeepsTheGivenFacesAndAddsTheSpareOnes() {
    int[] start = {1, 3, 1};
    assertThat(RepetitionFactors.fill(new long[] {9, 1, 2}, start, 3, 2)).containsExactly(2, 3, 1);
    assertThat(start).containsExactly(1, 3, 1);
  }

  @Test
  void moreSkusThanFacesAreRefusedWithWhatWouldDo() {
    assertThatThrownBy(() -> RepetitionFactors.greedy(new long[1769], 21, 15))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("1769 SKUs", "315 pick faces", "118 zones", "85 pick faces");
  }

  private static double enumerate(long[] demand, int sku, int zones, int facesLeft) {
    if (sku == demand.length) {
      return 0;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int faces = 1; faces <= Math.min(zones, facesLeft); faces++) {
      double rest = enumerate(demand, sku + 1, zones, facesLeft - faces);
      best = Math.min(best, Math.max((double) demand[sku] / faces, rest));
    }
    return best;
  }
}
