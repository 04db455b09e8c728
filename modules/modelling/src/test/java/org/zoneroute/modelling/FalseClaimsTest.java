package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** The layer against a backend that says whatever the test wants. */
class FalseClaimsTest {
  private final Model model = new Model("cover");
  private final Variable x = model.integer("x", 0, 10);
  private final Variable y = model.integer("y", 0, 10);
  private SolveOptions options = SolveOptions.defaults();

  private record Scripted(Function<Job, Outcome> script) implements Backend {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGER_VARIABLES, Capability.CONTINUOUS_VARIABLES);
    }

    @Override
    public String load() {
      return "1";
    }

    @Override
    public Outcome solve(Job job) {
      return script.apply(job);
    }
  }

  /** The optimum is 13, and objectives step by 2. */
  @BeforeEach
  void build() {
    model.require("cover", x.plus(y).atLeast(3));
    model.minimize(x.times(4).plus(y.times(6)).plus(1));
  }

  private SolveResult solve(Function<Job, Outcome> script) {
    return Solvers.of(new Scripted(script)).solve(model, options);
  }

  private static Outcome claim(Ending ending, double bound, double... values) {
    return Outcome.of(ending).withBound(bound).withValues(values);
  }

  @Test
  void optimalNeedsTheBoundNotTheWord() {
    assertThat(solve(job -> claim(Ending.SOLVED, 13, 2, 1)).toString())
        .startsWith("scripted: feasible (numerical), objective 15, bound 13");
    assertThat(solve(job -> claim(Ending.SOLVED, Double.NaN, 3, 0)).status())
        .isEqualTo(Status.FEASIBLE);
    options = options.withGap(0.2);
    assertThat(solve(job -> claim(Ending.SOLVED, 13, 2, 1)).stoppedBy())
        .isEqualTo(StopReason.GAP_LIMIT);
  }

  @Test
  void roundsABoundUpToTheNextPossibleObjectiveButNotOnNoise() {
    assertThat(solve(job -> claim(Ending.TIME_LIMIT, 11.2, 3, 0)).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(solve(job -> claim(Ending.TIME_LIMIT, 13.00001, 2, 1)))
        .hasToString("scripted: feasible (time-limit), objective 15, bound 13");
  }

  @Test
  void roundsAMaximumsBoundDown() {
    model.maximize(model.objective());
    assertThat(solve(job -> claim(Ending.TIME_LIMIT, 102.9, 3, 0)).bound()).hasValue(101);
    assertThat(solve(job -> claim(Ending.TIME_LIMIT, 100.99999, 3, 0)).bound()).hasValue(101);
  }

  @Test
  void dropsABoundThatASolutionBeatsFromResultAndTrace() {
    SolveResult result =
        solve(
            job -> {
              job.bound(17);
              return claim(Ending.SOLVED, 17, 3, 0);
            });
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
    assertThat(result.trace()).allMatch(point -> point.bound().isEmpty());
  }

  @Test
  void rejectsAnInvalidSolutionAndNamesTheCause() {
    Map<String, double[]> solutions =
        Map.of(
            "constraint cover",
            new double[] {1, 1},
            "x cannot be 2.5",
            new double[] {2.5, 1},
            "y cannot be 11",
            new double[] {0, 11},
            "x cannot be NaN",
            new double[] {Double.NaN, 3});
    solutions.forEach(
        (cause, values) -> {
          SolveResult result = solve(job -> claim(Ending.SOLVED, 9, values));
          assertThat(result.status()).isEqualTo(Status.UNKNOWN);
          assertThat(result.stoppedBy()).isEqualTo(StopReason.NUMERICAL);
          assertThat(result.warnings()).anyMatch(warning -> warning.contains(cause));
        });
  }

  @Test
  void triesAgainStrictlyAndCleansTheValues() {
    SolveResult result =
        solve(
            job ->
                job.strict()
                    ? claim(Ending.SOLVED, 13, 2.9999999, -1e-9)
                    : claim(Ending.SOLVED, 9, 2, 0));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.longValue(x)).isEqualTo(3);
    assertThat(result.isSet(y)).isFalse();
  }

  @Test
  void aFeasibleWarmStartOutweighsAnythingWorse() {
    model.hint(x, 2);
    model.hint(y, 1);
    assertThat(solve(job -> Outcome.of(Ending.INFEASIBLE)).objective()).hasValue(15);
    SolveResult result = solve(job -> claim(Ending.TIME_LIMIT, Double.NEGATIVE_INFINITY, 9, 9));
    assertThat(result.objective()).hasValue(15);
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void aModelInABoxIsNeverUnbounded() {
    SolveResult result =
        solve(
            job ->
                job.model().objective()[0] == 0
                    ? claim(Ending.SOLVED, 1, 9, 9)
                    : Outcome.of(Ending.UNBOUNDED_OR_INFEASIBLE));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void passesOnNoProofAboutABadlyScaledModel() {
    model.require("far off", x.plus(y).atMost(1e12));
    assertThat(solve(job -> claim(Ending.SOLVED, 13, 3, 0)).status()).isEqualTo(Status.OPTIMAL);
    model.require("big M", y.atMost(x.times(1e9)));
    assertThat(solve(job -> claim(Ending.SOLVED, 13, 3, 0)).toString())
        .startsWith("scripted: feasible (numerical), objective 13;")
        .contains("big M");
    assertThat(solve(job -> Outcome.of(Ending.INFEASIBLE)).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void ignoresNoOptionSilently() {
    model.hint(x, 3);
    model.hint(y, 0.5);
    options =
        options.withLog(line -> {}).withListener(point -> {}).withCancellation(new Cancellation());
    assertThat(solve(job -> claim(Ending.SOLVED, 13, 3, 0)).warnings().toString())
        .contains("warm start", "y cannot be 0.5", "log", "progress", "cancelled");
    options = options.withParameter("anything", "1");
    assertThatThrownBy(() -> solve(job -> Outcome.of(Ending.INFEASIBLE)))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("anything");
  }
}
