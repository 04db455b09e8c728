package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Instance;

class RfcpTest {
  @ParameterizedTest
  @MethodSource("org.zoneroute.formulations.LowerBoundModelsTest#solversAndForms")
  void givesTheEnumeratedOptimum(String solver, Form form) {
    for (int seed = 0; seed < 9; seed++) {
      Instance instance = Cases.instance(seed);
      int zones = 1 + seed % 4;
      int pickFaces = (5 + zones - 1) / zones + seed % 3;
      Model model = new Model(instance.name());
      Rfcp rfcp = Rfcp.addTo(model, instance, zones, pickFaces, form);
      SolveResult result = Cases.optimum(solver, model);

      double optimum = Enumeration.maxPicksPerFace(instance, zones, pickFaces);
      int[] factors = rfcp.repetitionFactors(result);
      assertThat(rfcp.maxPicksPerFace(result)).isEqualTo(optimum);
      assertThat(RepetitionFactors.maxPicksPerFace(instance.demand(), factors)).isEqualTo(optimum);
      assertThat(Arrays.stream(factors).sum()).isLessThanOrEqualTo(zones * pickFaces);
      if (form == Form.CONTINUOUS) {
        assertThat(result.value(rfcp.busiest())).isCloseTo(optimum, within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void agreesWithTheGreedyAlgorithmBeyondEnumeration(String solver) {
    Random random = new Random(5);
    Map<String, Integer> items = new TreeMap<>();
    for (int sku = 0; sku < 30; sku++) {
      items.put("S" + sku, (int) Math.exp(6 + random.nextGaussian()));
    }
    Instance instance =
        Instance.builder("30").zone("Z", items.keySet(), 0).order("1", items).build();
    Model model = new Model("rfcp");
    Rfcp rfcp = Rfcp.addTo(model, instance, 8, 8, Form.INTEGER);

    int[] greedy = RepetitionFactors.greedy(instance.demand(), 8, 8);
    assertThat(rfcp.maxPicksPerFace(Cases.optimum(solver, model)))
        .isEqualTo(RepetitionFactors.maxPicksPerFace(instance.demand(), greedy));
  }

  /**
   * Sizes of 9, 1 and 1 are eleven faces for five SKUs, yet only one SKU can have three of them.
   */
  @ParameterizedTest
  @MethodSource("org.zoneroute.formulations.LowerBoundModelsTest#solversAndForms")
  void zonesOfUnequalSizeGiveTheBestFactorsThatCanBePlaced(String solver, Form form) {
    for (int[] sizes : new int[][] {{9, 1, 1}, {1, 4, 2}, {6, 0, 2}}) {
      Instance instance = Cases.instance(sizes[0]);
      Model model = new Model(instance.name());
      Rfcp rfcp = Rfcp.addTo(model, instance, sizes, form);
      SolveResult result = Cases.optimum(solver, model);

      List<int[]> placeable =
          Enumeration.rackplans(5, sizes).stream().map(RfcpTest::factorsOf).toList();
      assertThat(placeable).contains(rfcp.repetitionFactors(result));
      assertThat(
              placeable.stream()
                  .mapToDouble(
                      factors -> RepetitionFactors.maxPicksPerFace(instance.demand(), factors))
                  .min())
          .hasValue(rfcp.maxPicksPerFace(result));
    }
  }

  private static int[] factorsOf(int[][] skusByZone) {
    int[] factors = new int[5];
    Arrays.stream(skusByZone).flatMapToInt(Arrays::stream).forEach(sku -> factors[sku]++);
    return factors;
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void aWarmStartIsASolution(Form form) {
    Model model = new Model("rfcp");
    Rfcp rfcp = Rfcp.addTo(model, Cases.small(), 3, 2, form);
    rfcp.warmStart(new int[] {3, 1, 2});
    assertThat(rfcp.repetitionFactors(Cases.start(model))).containsExactly(3, 1, 2);
    assertThat(rfcp.neededFactors(Cases.start(model))).containsExactly(1, 1, 2);
    assertThatThrownBy(() -> rfcp.warmStart(new int[] {4, 1, 1})).hasMessageContaining("1 to 3");
  }

  @Test
  void refusesMoreSkusThanFaces() {
    assertThatThrownBy(() -> Rfcp.addTo(new Model("m"), Cases.small(), 2, 1, Form.INTEGER))
        .hasMessageContaining("cannot hold 3 SKUs");
  }
}
