package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** Two backends that say whatever the test wants, about a model whose optimum is 12. */
class ConfirmationTest {
  private static final Function<Job, Outcome> RIGHT = job -> optimum(12, 3, 0);
  private static final Function<Job, Outcome> INFEASIBLE = job -> Outcome.of(Ending.INFEASIBLE);

  private final Model model = new Model("cover");
  private final Variable x = model.integer("x", 0, 10);
  private final Variable y = model.integer("y", 0, 10);
  private SolveOptions options = SolveOptions.defaults();

  private record Scripted(String name, Function<Job, Outcome> script) implements Backend {
    @Override
    public String description() {
      return name;
    }

    @Override
    public Set<Capability> capabilities() {
      return name.equals("first")
          ? EnumSet.allOf(Capability.class)
          : Set.of(Capability.INTEGER_VARIABLES, Capability.WARM_START);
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

  @BeforeEach
  void build() {
    model.require("cover", x.plus(y).atLeast(3));
    model.minimize(x.times(4).plus(y.times(6)));
  }

  private static Outcome optimum(double objective, double... values) {
    return Outcome.of(Ending.SOLVED).withBound(objective).withValues(values);
  }

  private SolveResult solve(Function<Job, Outcome> first, Function<Job, Outcome> second) {
    return Solvers.of(new Scripted("first", first))
        .solve(model, options.withConfirmation(Solvers.of(new Scripted("second", second))));
  }

  @Test
  void theSecondSolverGetsTheSolutionToBeatButNoGapAndNoParameters() {
    options = options.withGap(0.1).withParameter("nodes", "5").withTimeLimit(1000);
    SolveResult result =
        solve(
            RIGHT,
            job -> {
              assertThat(job.model().hints()).containsExactly(3, 0);
              assertThat(job.options().gap()).isZero();
              assertThat(job.options().parameters()).isEmpty();
              assertThat(job.secondsLeft()).isLessThan(1000);
              return RIGHT.apply(job);
            });
    assertThat(result).hasToString("first: optimal (completed), objective 12, bound 12, confirmed");
    assertThat(solve(INFEASIBLE, INFEASIBLE).isConfirmed()).isTrue();
  }

  @Test
  void aBetterSolutionWithdrawsTheOptimumAndEveryBound() {
    SolveResult result = solve(job -> optimum(14, 2, 1), RIGHT);
    assertThat(result.confirmation()).isEqualTo(Confirmation.REFUTED);
    assertThat(result.toString())
        .startsWith("first: feasible (numerical), objective 12; withdrew")
        .contains("14 is optimal");
    assertThat(result.longValue(x)).isEqualTo(3);
    assertThat(result.trace()).allMatch(point -> point.bound().isEmpty());
  }

  @Test
  void anySolutionWithdrawsInfeasibility() {
    SolveResult result =
        solve(INFEASIBLE, job -> Outcome.of(Ending.TIME_LIMIT).withValues(new double[] {9, 9}));
    assertThat(result.confirmation()).isEqualTo(Confirmation.REFUTED);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).hasValue(90);
  }

  @Test
  void aClaimStandsUnconfirmedIfTheSecondSolverSettlesNothing() {
    Function<Job, Outcome> refusing =
        job -> {
          throw new SolveRefusedException("too wide");
        };
    Function<Job, Outcome> late = job -> Outcome.of(Ending.TIME_LIMIT);
    Function<Job, Outcome> cheating = job -> optimum(8, 2, 0);
    for (Function<Job, Outcome> second : Set.of(refusing, late, cheating, INFEASIBLE)) {
      SolveResult result = solve(RIGHT, second);
      assertThat(result.confirmation()).isEqualTo(Confirmation.UNDECIDED);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.warnings()).singleElement().asString().startsWith("not confirmed");
    }
    assertThat(solve(late, RIGHT).warnings().toString()).contains("proved nothing");
  }

  @Test
  void aSolverThatCannotConfirmIsRefusedBeforeTheFirstRuns() {
    model.continuous("level", 0, 1);
    Function<Job, Outcome> never =
        job -> {
          throw new AssertionError("it ran");
        };
    assertThatThrownBy(() -> solve(never, never))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContainingAll("second cannot confirm", "level");
    Solver first = Solvers.of(new Scripted("first", never));
    assertThatThrownBy(() -> first.solve(model, options.withConfirmation(first)))
        .hasMessageContaining("cannot confirm itself");
  }
}
