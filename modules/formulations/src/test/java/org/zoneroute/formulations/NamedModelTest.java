package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;

class NamedModelTest {
  private static final ModelSettings DEFAULTS = ModelSettings.defaults();

  @Test
  void isFoundByItsLabel() {
    assertThat(NamedModel.forLabel("ORP-apr")).isEqualTo(NamedModel.ORP_APR);
    assertThatThrownBy(() -> NamedModel.forLabel("lb4"))
        .hasMessageContaining("orp-apr, rhorp, box");
  }

  @ParameterizedTest
  @EnumSource(NamedModel.class)
  void hasRealVariablesOnlyInAContinuousForm(NamedModel name) {
    for (Form form : Form.values()) {
      Model model = name.build(Cases.small(), DEFAULTS.withForm(form), instance -> 3);
      assertThat(model.variables().stream().allMatch(Variable::isInteger))
          .isEqualTo(form == Form.INTEGER || !name.hasForms());
    }
  }

  @Test
  void settingsChooseTheOrderTheWindowAndTheVisitWeight() {
    assertThat(optimum(NamedModel.RHORP, DEFAULTS)).isEqualTo(10);
    assertThat(optimum(NamedModel.RHORP, DEFAULTS.withWindow(1))).isEqualTo(6);
    assertThat(optimum(NamedModel.BOX, DEFAULTS)).isEqualTo(12);
    assertThat(optimum(NamedModel.BOX, DEFAULTS.withOrder("2").withVisitWeight(0.5)))
        .isEqualTo(3.5);
    assertThatThrownBy(() -> optimum(NamedModel.BOX, DEFAULTS.withOrder("9")))
        .hasMessageContaining("no order \"9\"");
  }

  private static double optimum(NamedModel name, ModelSettings settings) {
    Model model = name.build(Cases.small(), settings, instance -> 3);
    return Cases.optimum("cpsat", model).objective().orElseThrow();
  }
}
