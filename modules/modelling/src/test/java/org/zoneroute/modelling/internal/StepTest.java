package org.zoneroute.modelling.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StepTest {
  @Property(seed = "1")
  void recoversAnySimpleFraction(
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int above,
      @ForAll @IntRange(min = 1, max = 1_000_000) int below) {
    Fraction fraction = Fraction.of((double) above / below);
    assertThat(fraction.numerator() * below).isEqualTo(fraction.denominator() * above);
  }

  @Property(seed = "1")
  void roundsLimitsAsIntegerDivisionDoes(
      @ForAll @IntRange(min = 1, max = 99_999) int coefficient, @ForAll int limit) {
    Step step = Step.scale(new double[] {coefficient / 1000.0}, 0, 1, new long[1], 0);
    assertThat(step.floor(limit / 1000.0)).isEqualTo(Math.floorDiv(limit, coefficient));
    assertThat(step.ceiling(limit / 1000.0)).isEqualTo(-Math.floorDiv(-(long) limit, coefficient));
  }

  @Test
  void findsTheLargestCommonStep() {
    long[] steps = new long[3];
    assertThat(Step.scale(new double[] {9, 0.5, -1.25, 5.0 / 6}, 1, 4, steps, 0))
        .isEqualTo(new Step(1, 12));
    assertThat(steps).containsExactly(6, -15, 10);
    assertThat(Step.scale(new double[] {2000, 6000}, 0, 2, steps, 0)).isEqualTo(new Step(2000, 1));
  }

  @Test
  void roundsNothingThatIsOnlyNearAFraction() {
    assertThat(List.of(0.1 + 0.2, Math.PI, Math.sqrt(2), Double.MIN_VALUE, 1e300))
        .noneMatch(Step::isExact);
    assertThat(Step.scale(new double[] {1e18, 0.001}, 0, 2, new long[2], 0)).isNull();
  }
}
