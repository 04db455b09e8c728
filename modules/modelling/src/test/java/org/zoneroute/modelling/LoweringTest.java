package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.io.ModelFormat;

class LoweringTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Model model = new Model("logic");
  private final Variable x = model.integer("x", -2, 10);
  private final Variable on = model.binary("on");

  private List<String> rows() {
    return model.linearized().constraints().stream().map(Constraint::toString).toList();
  }

  @Test
  void eachLimitGetsTheSmallestMThatFreesIt() {
    model.require("band", x.between(1, 3.5).onlyIf(on));
    model.require("idle", x.atMost(10).onlyIf(on));
    model.require("own", x.minus(on.times(4)).atMost(1).onlyIfNot(on));
    assertThat(rows())
        .containsExactly("band: x + 7 on <= 10", "band: -x + 3 on <= 2", "own: x - 9 on <= 1");
  }

  @Test
  void aRowStandsInForAMissingBound() {
    Variable load = model.continuous("load", 0, INFINITY);
    model.require("covered", load.atMost(x.times(1.5)));
    model.require("light", load.atMost(5).onlyIf(on));
    assertThat(rows()).endsWith("light: load + 10 on <= 15");
  }

  @Test
  void theRefusalNamesTheVariableBehindAMax() {
    Variable peak = model.max("peak", List.of(x, model.integer("free", 0, INFINITY)));
    model.require("high", peak.atLeast(3));
    assertThatThrownBy(model::linearized)
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("free has no upper bound");
  }

  @Test
  void aMaxNeedsBinariesOnlyIfSomethingGainsFromItsSize() {
    Variable peak = model.max("peak", List.of(x, Expression.of(0)));
    model.minimize(peak);
    assertThat(rows())
        .containsExactly("peak.covers[0]: peak - x >= 0", "peak.covers[1]: peak >= 0");
    Model real = model.copy();
    real.setInteger(x, false);
    assertThat(real.linearized().constraints()).anyMatch(row -> row.name().equals("peak.choice"));
    model.maximize(peak);
    assertThat(rows()).contains("peak.choice: peak.is[0] + peak.is[1] = 1");
  }

  @Test
  void filesHoldTheBigMRowsAndRefuseWhatTheyCannotHold() throws IOException {
    model.require("cap", x.atMost(3).onlyIf(on));
    StringWriter text = new StringWriter();
    ModelFormat.LP.write(model, text);
    assertThat(text.toString()).contains("cap: + x + 7 on <= 10");

    model.minimize(x);
    model.thenMaximize(on);
    assertThatThrownBy(() -> ModelFormat.MPS.write(model, text))
        .hasMessageContaining("one objective");
    model.requireOutside(() -> "loads are not routable");
    assertThatThrownBy(() -> ModelFormat.MPS.write(model, text)).hasMessageContaining("their own");
    model.requireLazily(candidate -> {});
    assertThatThrownBy(() -> ModelFormat.MPS.write(model, text)).hasMessageContaining("lazy");
  }

  @Test
  void badConditionsAndEmptyPartsAreRefusedAtOnce() {
    assertThatThrownBy(() -> on.atMost(0).onlyIf(x))
        .hasMessageContaining("x cannot be a condition");
    assertThatThrownBy(() -> x.atMost(0).onlyIf(on).onlyIfNot(on)).hasMessageContaining("already");
    assertThatThrownBy(() -> model.min("least", List.of())).hasMessageContaining("min of nothing");
    assertThatThrownBy(() -> model.require("c", x.atMost(0).onlyIf(new Model("m").binary("b"))))
        .hasMessageContaining("another model");
  }
}
