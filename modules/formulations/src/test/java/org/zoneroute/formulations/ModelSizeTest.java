package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.Model;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;

class ModelSizeTest {
  @Test
  void countsWhatWouldBeBuilt() {
    for (Instance instance : Cases.instances(6)) {
      Model model = new Model("m");
      OrderBlock.addAll(model, instance);
      ModelSize size = ModelSize.ofBlocks(instance, instance.rackplan().zonesBySku());
      assertThat(size.visits() + size.picks()).isEqualTo(model.variableCount());
    }
  }

  @Test
  void refusesWhatPassesTheHeap() {
    ModelSize size = new ModelSize(Cases.small(), 1_000_000, 2_000_000);
    assertThatCode(() -> size.requireFits(size.bytes())).doesNotThrowAnyException();
    assertThatThrownBy(() -> size.requireFits(512 << 20))
        .hasMessageContainingAll("3,000,000 binaries", "512 MB", "--method decomposition");
  }

  @Test
  void aHugeModelIsRefusedBeforeAnythingIsBuilt() {
    List<String> skus = IntStream.range(0, 100).mapToObj(sku -> "S" + sku).toList();
    InstanceBuilder builder = Instance.builder("huge");
    IntStream.range(0, 1000).forEach(zone -> builder.zone("Z" + zone, skus, 0));
    int[] all = IntStream.range(0, 100).toArray();
    int[] units = IntStream.rangeClosed(1, 100).toArray();
    IntStream.range(0, 3000).forEach(order -> builder.order("O" + order, all, units));
    Model model = new Model("m");
    assertThatThrownBy(() -> OrpApr.addTo(model, builder.build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("decomposition");
    assertThat(model.variableCount()).isZero();
  }
}
