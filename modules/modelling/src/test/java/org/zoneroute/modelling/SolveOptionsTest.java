package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SolveOptionsTest {
  private final SolveOptions defaults = SolveOptions.defaults();

  @Test
  void eachChangeKeepsTheOthersAndLeavesTheOriginal() {
    SolveOptions changed =
        defaults
            .withTimeLimit(1.5)
            .withGap(0.1)
            .withThreads(3)
            .withSeed(9)
            .withParameter("a", "1")
            .withDuals(true)
            .withRelaxation(true)
            .withParameter("b", "2");
    assertThat(changed)
        .extracting(
            SolveOptions::timeLimit,
            SolveOptions::gap,
            SolveOptions::threads,
            SolveOptions::seed,
            SolveOptions::duals,
            SolveOptions::relaxation,
            SolveOptions::parameters)
        .containsExactly(
            Optional.of(Duration.ofMillis(1500)),
            0.1,
            3,
            9L,
            true,
            true,
            Map.of("a", "1", "b", "2"));
    assertThat(defaults.timeLimit()).isEmpty();
    assertThat(defaults.parameters()).isEmpty();
  }

  @Test
  void refusesValuesOutOfRange() {
    List<Runnable> changes =
        List.of(
            () -> defaults.withGap(-1),
            () -> defaults.withGap(Double.NaN),
            () -> defaults.withThreads(0),
            () -> defaults.withTimeLimit(-1));
    changes.forEach(
        change -> assertThatThrownBy(change::run).isInstanceOf(SolveRefusedException.class));
  }

  @Test
  void anEndlessLimitStillFitsInNanoseconds() {
    assertThat(defaults.withTimeLimit(Double.POSITIVE_INFINITY).timeLimit().orElseThrow().toNanos())
        .isBetween(1L << 60, Long.MAX_VALUE / 2);
  }
}
