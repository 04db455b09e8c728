package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

/**
 * On several threads, CP-SAT's {@code repair_hint} aborts the process in some runs of this model.
 */
class RepairedHintTest {
  private static final SolveOptions REPAIRING =
      SolveOptions.defaults().withParameter("repair_hint", "true");

  @Test
  void onSeveralThreadsTheWarmStartIsUsedUnrepaired() {
    Model model = cappedModel();

    SolveResult result = Cases.solver("cpsat").solve(model, REPAIRING.withThreads(8));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(Cases.solver("scip").solve(model).objective());
    assertThat(result.parameters()).containsEntry("repair_hint", "false");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("repair_hint"));
  }

  @Test
  void onOneThreadItIsRepaired() {
    SolveOptions options =
        REPAIRING.withThreads(1).withParameter("stop_after_first_solution", "true");

    SolveResult result = Cases.solver("cpsat").solve(cappedModel(), options);

    assertThat(result.hasSolution()).isTrue();
    assertThat(result.parameters()).containsEntry("repair_hint", "true");
  }

  /** 25 orders on 4 zones with the fewest visits, a cap on one load, and a random warm start. */
  private static Model cappedModel() {
    Random random = new Random(1);
    Instance instance = instance(random);
    Model model = new Model("capped");
    OrpApr orp = OrpApr.addTo(model, instance);
    model.require("cap", orp.load(instance.zones().get(0)).atMost(60));
    model.minimize(Expression.sum(orp.blocks(), OrderBlock::visits));
    model.variables().forEach(x -> model.hint(x, x.upper() == 1 ? random.nextInt(2) : x.upper()));
    return model;
  }

  private static Instance instance(Random random) {
    InstanceBuilder builder = Instance.builder("capped").baseTime(4).pickTime(2);
    for (int zone = 0; zone < 4; zone++) {
      List<String> skus = new ArrayList<>();
      for (int face = 0; face < 8; face++) {
        skus.add("S" + (4 * zone + face) % 16);
      }
      builder.zone("Z" + zone, skus, 0);
    }
    for (int order = 0; order < 25; order++) {
      Map<String, Integer> items = new TreeMap<>();
      random.ints(4, 0, 16).forEach(sku -> items.put("S" + sku, 1));
      builder.order("O" + order, items);
    }
    return builder.build();
  }
}
