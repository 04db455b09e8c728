package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ModelTest {
  private final Model model = new Model("test");
  private final Variable x = model.integer("x", 0, 10);
  private final Variable y = model.continuous("y", -1, 1, "a", 2);

  @Test
  void movesVariablesLeftAndConstantsRight() {
    Constraint row = model.require("row", "k", x.plus(y).plus(3).atMost(x.times(4).minus(2)));
    assertThat(row).hasToString("row[k]: -3 x + y[a,2] <= -5");
    assertThat(model.constraints()).containsExactly(row);
  }

  @Test
  void dropsTermsThatCancelWithoutDisturbingLaterRows() {
    model.require("first", Expression.sum(x, y, x.times(-1)).atLeast(0));
    model.require("second", Expression.sum(y, x, y).between(1, 2));
    assertThat(model.constraints())
        .map(Constraint::toString)
        .containsExactly("first: y[a,2] >= 0", "second: 1 <= 2 y[a,2] + x <= 2");
    assertThat(model.nonZeroCount()).isEqualTo(3);
  }

  @Test
  void addsAndMultipliesDecimalsAndFractionsExactly() {
    model.minimize(
        Expression.sum(x.times(0.1), x.times(0.2), y.times(5).times(1.0 / 49)).plus(0.7).plus(0.1));
    assertThat(model.objective().coefficient(0)).isEqualTo(0.3);
    assertThat(model.objective().coefficient(1)).isEqualTo(5.0 / 49);
    assertThat(model.objective().constant()).isEqualTo(0.8);
    assertThat(model.require("thirds", x.plus(1.0 / 3).atMost(1)).upper()).isEqualTo(2.0 / 3);
  }

  @Test
  void makesANameOnlyWhenAskedFor() {
    AtomicInteger asked = new AtomicInteger();
    Object key =
        new Object() {
          @Override
          public String toString() {
            return "key" + asked.incrementAndGet();
          }
        };
    Variable lazy = model.binary("b", key);
    model.require("row", key, lazy.atMost(x));
    model.toArrays();
    assertThat(asked).hasValue(0);
    assertThat(lazy.name()).isEqualTo("b[key1]");
  }

  @Test
  void keepsEverythingAsItGrows() {
    for (int k = 0; k < 1000; k++) {
      model.require("row", k, model.integer("v", -k, k, k).times(k + 1).atMost(x.plus(k)));
    }
    assertThat(model.constraint(777)).hasToString("row[777]: 778 v[777] - x <= 777");
    assertThat(model.toArrays().lower()).hasSize(1002).endsWith(-999);
  }

  @Test
  void aBuiltExpressionIgnoresLaterAdditions() {
    Expression.Builder builder = Expression.builder().add(x);
    Expression first = builder.build();
    builder.add(2, y).add(1);
    assertThat(first).hasToString("x");
    assertThat(builder.build()).hasToString("x + 2 y[a,2] + 1");
  }

  @Test
  void changingTheArraysLeavesTheModelAlone() {
    model.toArrays().upper()[0] = 99;
    assertThat(x.upper()).isEqualTo(10);
  }

  @Test
  void rejectsAVariableOfAnotherModel() {
    Variable stranger = new Model("other").binary("stranger");
    assertThatThrownBy(() -> x.plus(stranger)).hasMessageContaining("stranger");
    assertThatThrownBy(() -> model.require("row", x.atMost(stranger)))
        .hasMessageContaining("stranger");
    assertThatThrownBy(() -> model.minimize(stranger)).hasMessageContaining("stranger");
    assertThatThrownBy(() -> model.hint(stranger, 1)).hasMessageContaining("stranger");
    assertThat(model.constraintCount()).isZero();
  }

  @Test
  void rejectsWhatIsNotANumber() {
    assertThatThrownBy(() -> x.times(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> x.times(1e200).times(1e200)).hasMessageContaining("Infinity");
    assertThatThrownBy(() -> x.atMost(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> model.integer("z", Double.POSITIVE_INFINITY, 1))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> model.hint(x, Double.NaN)).hasMessageContaining("NaN");
  }
}
