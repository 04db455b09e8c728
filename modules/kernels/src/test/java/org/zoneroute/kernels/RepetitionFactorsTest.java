package org.zoneroute.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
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
