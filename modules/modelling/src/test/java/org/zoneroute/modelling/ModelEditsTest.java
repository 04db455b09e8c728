package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModelEditsTest {
  private final Model model = new Model("edits");
  private final Variable x = model.integer("x", 0, 9);

  @Test
  void removalKeepsTheOtherHandlesAndTheArraysInStepWithAList() {
    Random random = new Random(1);
    List<Constraint> expected = new ArrayList<>();
    for (int step = 1; step < 200; step++) {
      if (expected.isEmpty() || random.nextInt(5) < 3) {
        expected.add(model.require("row", step, x.times(step).atMost(step)));
      } else {
        Constraint gone = expected.remove(random.nextInt(expected.size()));
        model.remove(gone);
        assertThat(gone.index()).isEqualTo(-1);
      }
      ModelArrays arrays = model.copy().toArrays();
      assertThat(model.constraints()).isEqualTo(expected);
      assertThat(model.nonZeroCount()).isEqualTo(expected.size());
      for (int row = 0; row < expected.size(); row++) {
        assertThat(expected.get(row).index()).isEqualTo(row);
        assertThat(arrays.rowName(row)).isEqualTo(expected.get(row).name());
        assertThat(arrays.coefficients()[row]).isEqualTo(expected.get(row).upper());
      }
    }
  }

  @Test
  void removedAndForeignConstraintsAreRefusedByName() {
    Constraint cap = model.require("cap", x.atMost(3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Model("other").remove(cap))
        .withMessageContaining("cap belongs to another model");
    model.remove(cap);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.setLimits(cap, 0, 1))
        .withMessageContaining("cap has been removed");
  }

  @Test
  void aCopyTakesTheOriginalsHandlesAndChangesAlone() {
    Constraint cap = model.require("cap", x.atMost(3));
    model.hint(x, 2);
    Model copy = model.copy();
    Variable y = copy.binary("y");
    copy.setLimits(cap, 1, 2);
    copy.setBounds(x, 1, 5);
    copy.clearHints();

    assertThat(copy.require("both", x.plus(y).atMost(4))).hasToString("both: x + y <= 4");
    assertThat(copy.constraint(0)).isEqualTo(cap).hasToString("cap: 1 <= x <= 2");
    assertThat(copy.variable(0)).isEqualTo(x);
    assertThat(copy.variable(0).hint()).isEmpty();
    assertThat(model.constraints()).singleElement().hasToString("cap: x <= 3");
    assertThat(x.hint()).hasValue(2);
    assertThat(x.upper()).isEqualTo(9);
  }

  @Test
  void whatIsAddedAfterCopyingBelongsToOneModelOnly() {
    Model copy = model.copy();
    Variable inCopy = copy.binary("inCopy");
    Variable inOriginal = model.binary("inOriginal");
    Model sibling = model.copy();

    assertThat(inCopy).isNotEqualTo(inOriginal).isNotEqualTo(sibling.variable(1));
    assertThat(copy.copy().variable(0)).isEqualTo(sibling.variable(0));
    assertThatIllegalArgumentException().isThrownBy(() -> inCopy.plus(inOriginal));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sibling.minimize(x.plus(inCopy)))
        .withMessageContaining("inCopy belongs to another model");
    assertThatIllegalArgumentException().isThrownBy(() -> copy.hint(inOriginal, 1));
  }

  @Test
  void familiesNameAndSumTheirVariablesByKey() {
    VariableFamily<String> staff = model.integers("staff", 0, 8, List.of("a", "bb", "ccc"));
    VariableGrid<String, Integer> works = model.binaries("w", List.of("p", "q"), List.of(1, 2));

    assertThat(staff.where(key -> !key.equals("a")).sum(String::length))
        .hasToString("2 staff[bb] + 3 staff[ccc]");
    assertThat(works.row("q").sum()).hasToString("w[q,1] + w[q,2]");
    assertThat(works.column(2).sum()).hasToString("w[p,2] + w[q,2]");
    assertThat(works.sum((picker, zone) -> zone))
        .hasToString("w[p,1] + 2 w[p,2] + w[q,1] + 2 w[q,2]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> staff.get("d"))
        .withMessage("There is no key d among 3 variables from staff[a]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.reals("twice", 0, 1, List.of(1, 2, 1)))
        .withMessageContaining("key 1 is given twice");
    assertThat(model.variableCount()).isEqualTo(8);
  }
}
