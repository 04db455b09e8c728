package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Conflict;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;

class RoutableLoadsTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  /** More in a long run: -Dloads.seeds=1000. */
  private static final int SEEDS = Integer.getInteger("loads.seeds", 10);

  private static final Instance EXAMPLE = Instances.load("example");

  /** Too large for the compact model to be used, so that only cuts and routings decide. */
  private static final Instance DAY = Generator.of("week7").orders(400).generate();

  private final Model model = new Model("planner");

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "scip", "highs"})
  void agreesWithTheCompactModelUnderRandomSideConstraints(String solver) {
    List<Status> seen = new ArrayList<>();
    for (int turn = 0; turn < SEEDS; turn++) {
      long seed = 1000L * solver.length() + turn + 7919L * solver.charAt(0);
      List<Instance> days = SideConstraints.days(seed);
      Model compact = new Model("compact " + seed);
      SideConstraints.addTo(
          compact,
          seed,
          days,
          days.stream()
              .<Function<Zone, Expression>>map(day -> OrpApr.addTo(compact, day)::load)
              .toList());
      SolveResult expected = Solvers.get("cpsat").solve(compact, OPTIONS);

      Model cut = new Model("cut " + seed);
      List<RoutableLoads> loads = days.stream().map(day -> RoutableLoads.addTo(cut, day)).toList();
      SideConstraints.addTo(
          cut,
          seed,
          days,
          loads.stream().<Function<Zone, Expression>>map(day -> day::load).toList());
      RoutedSolution solved = loads.get(0).solve(Solvers.get(solver), OPTIONS);

      SolveResult result = solved.result();
      assertThat(result.status()).as("seed %s: %s", seed, result).isEqualTo(expected.status());
      if (result.hasSolution()) {
        double optimum = expected.objective().orElseThrow();
        assertThat(result.objective().orElseThrow())
            .as("seed %s", seed)
            .isCloseTo(optimum, within(1e-6));
        assertThat(result.bound()).isEqualTo(result.objective());
        loads.forEach(day -> assertFits(solved, day));
      }
      seen.add(result.status());
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  /** Three zones are few enough to ask the plain question for every cheaper staffing. */
  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "scip", "highs"})
  void byCutsAloneItFindsTheCheapestStaffingThatCanBeRouted(String solver) {
    Instance day =
        Generator.of("week7").zones(3).pickFaces(30).orders(600).speeds(0.8, 1.6).generate();
    RoutableLoads loads = RoutableLoads.addTo(model, day);
    staff(loads, 700, 4);
    int rows = model.constraintCount();
    RoutedSolution solved = loads.solve(Solvers.get(solver), OPTIONS);

    assertThat(solved.result().status()).isEqualTo(Status.OPTIMAL);
    assertFits(solved, loads);
    assertThat(model.constraintCount()).isEqualTo(rows);
    assertThat(solved.modelWithCuts().variableCount()).isLessThan(2 * model.variableCount());
    long cost = Math.round(solved.result().objective().orElseThrow());
    for (int first = 0; first <= 4; first++) {
      for (int second = 0; second <= 4; second++) {
        long[] shifts = {
          first, second, Math.min(4, Math.floorDiv(cost - 1 - 20L * first - 27L * second, 23))
        };
        if (shifts[2] >= 0) {
          assertThat(
                  Capacities.route(
                          day, zone -> Duration.ofSeconds(700 * shifts[zone.index()]), OPTIONS)
                      .status())
              .isEqualTo(Status.INFEASIBLE);
        }
      }
    }
  }

  @Test
  void theLargestLoadIsTheDecompositionsMakespan() {
    RoutableLoads loads = RoutableLoads.addTo(model, DAY);
    model.minimize(model.max("makespan", DAY.zones().stream().map(loads::load).toList()));
    SolveResult result = loads.solve(Solvers.get("scip"), OPTIONS.withGap(0.01)).result();
    RoutingResult direct = Decomposition.quick().solve(DAY, OPTIONS);
    assertThat(result.bound().orElseThrow())
        .isBetween(0.98 * direct.lowerBound().orElseThrow(), direct.makespan().orElseThrow());
    assertThat(result.objective().orElseThrow())
        .isBetween(direct.lowerBound().orElseThrow(), 1.02 * direct.makespan().orElseThrow());
  }

  /** The cut at the wages gives the bound, and the routing of that same pass meets it. */
  @Test
  void loadsThatArePaidByTheSecondEndAtTheCheapestRoutes() {
    RoutableLoads loads = RoutableLoads.addTo(model, DAY);
    long[] wages = DAY.zones().stream().mapToLong(zone -> 20 + 7 * zone.index() % 11).toArray();
    model.minimize(
        Expression.sum(DAY.zones(), zone -> loads.load(zone).times((double) wages[zone.index()])));
    SolveResult result = loads.solve(Solvers.get("highs"), OPTIONS.withGap(0.002)).result();

    double mean = Seconds.of(Certificate.of(DAY, wages).bound());
    double wageSum = (double) Arrays.stream(wages).sum();
    assertThat(result.bound().orElseThrow() / wageSum).isBetween(mean - 2, mean);
    assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(0.002);
  }

  @Test
  void anInfeasibleModelIsExplainedAndCanBeSolvedAgainAfterAChange() {
    RoutableLoads loads = RoutableLoads.addTo(model, DAY);
    List<Constraint> caps =
        DAY.zones().stream()
            .map(zone -> model.require("cap", zone, loads.load(zone).atMost(100)))
            .toList();
    model.require("harmless", model.binary("spare").atMost(1));
    RoutedSolution solved = loads.solve(Solvers.get("highs"), OPTIONS);
    assertThat(solved.result().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solved.routing()).isEmpty();
    assertThat(Conflict.find(Solvers.get("highs"), solved.modelWithCuts(), OPTIONS).families())
        .containsExactly("cap", "routable");

    caps.forEach(model::remove);
    assertFits(loads.solve(Solvers.get("highs"), OPTIONS), loads);
  }

  /** A mix has 8 s in every zone, but no routing of the example ends before 12 s. */
  @Test
  void aMixThatFitsIsNoSolution() {
    RoutableLoads loads = RoutableLoads.addTo(model, EXAMPLE);
    EXAMPLE.zones().forEach(zone -> model.require("cap", zone, loads.load(zone).atMost(11)));
    SolveResult result =
        loads.solve(Solvers.get("scip"), OPTIONS.withConfirmation(Solvers.get("highs"))).result();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.isConfirmed()).isTrue();
  }

  @Test
  void aLimitFromBelowGrantsTimeThatTheRoutingNeedNotUse() {
    RoutableLoads loads = RoutableLoads.addTo(model, EXAMPLE);
    Expression first = loads.load(EXAMPLE.zones().get(0));
    model.require("paid", first.atLeast(1000));
    model.minimize(first);
    RoutedSolution solved = loads.solve(Solvers.get("cpsat"), OPTIONS);
    assertThat(solved.result().objective()).hasValue(1000);
    assertFits(solved, loads);

    Variable bonus = model.continuous("bonus", 0, Double.POSITIVE_INFINITY);
    model.maximize(bonus);
    assertThat(loads.solve(Solvers.get("scip"), OPTIONS).result().status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void laterObjectivesLazyRowsAndIndicatorsHold() {
    RoutableLoads loads = RoutableLoads.addTo(model, EXAMPLE);
    List<Expression> all = EXAMPLE.zones().stream().map(loads::load).toList();
    Variable closed = model.binary("closed");
    model.require("closed", all.get(0).atMost(0).onlyIf(closed));
    model.requireLazily(candidate -> candidate.require("short", all.get(2).atMost(20)));
    model.maximize(closed);
    model.thenMinimize(Expression.sum(all));
    RoutedSolution solved = loads.solve(Solvers.get("scip"), OPTIONS);
    assertThat(solved.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.result().objective()).hasValue(1);
    assertThat(solved.routing().orElseThrow().loads().toArray()).containsExactly(0, 12_000, 20_000);
    assertThat(solved.result().value(Expression.sum(all))).isEqualTo(32);
  }

  @Test
  void aStoppedSolveKeepsWhatItHasAndClaimsNoMore() {
    RoutableLoads loads = RoutableLoads.addTo(model, DAY);
    staff(loads, 30, 30);
    SolveResult none = loads.solve(Solvers.get("scip"), OPTIONS.withTimeLimit(0)).result();
    assertThat(none.status()).isEqualTo(Status.UNKNOWN);
    assertThat(none.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);

    Cancellation stop = new Cancellation();
    List<TracePoint> heard = new ArrayList<>();
    SolveOptions atFirstPlan =
        OPTIONS
            .withCancellation(stop)
            .withListener(
                point -> {
                  heard.add(point);
                  point.objective().ifPresent(found -> stop.cancel());
                });
    RoutedSolution solved = loads.solve(Solvers.get("scip"), atFirstPlan);
    assertThat(solved.result().status()).isEqualTo(Status.FEASIBLE);
    assertThat(solved.result().stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(solved.result().bound().orElseThrow())
        .isLessThan(solved.result().objective().orElseThrow());
    assertThat(solved.result().trace()).isEqualTo(heard);
    assertFits(solved, loads);
  }

  @Test
  void misuseIsPointedOut() {
    RoutableLoads loads = RoutableLoads.addTo(model, EXAMPLE);
    assertThat(Solvers.get("cpsat").solve(model).warnings())
        .singleElement()
        .asString()
        .contains("RoutableLoads.solve");
    assertThatThrownBy(() -> loads.load(DAY.zones().get(5)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> loads.solve(Solvers.get("scip"), OPTIONS.withRelaxation(true)))
        .hasMessageContaining("no relaxation");
    RoutedSolution solved = loads.solve(Solvers.get("cpsat"), OPTIONS);
    assertThat(solved.result().warnings()).isEmpty();
    assertThatThrownBy(() -> solved.routing(RoutableLoads.addTo(model, EXAMPLE)))
        .hasMessageContaining("solve again");
  }

  private List<Variable> staff(RoutableLoads loads, int shiftSeconds, int most) {
    List<Variable> shifts = new ArrayList<>();
    Expression.Builder wages = Expression.builder();
    for (Zone zone : loads.instance().zones()) {
      Variable bought = model.integer("shifts", 0, most, zone);
      model.require("covered", zone, loads.load(zone).atMost(bought.times(shiftSeconds)));
      wages.add(20 + 7 * zone.index() % 11, bought);
      shifts.add(bought);
    }
    model.minimize(wages.build());
    return shifts;
  }

  private static void assertFits(RoutedSolution solved, RoutableLoads loads) {
    Routing routing = solved.routing(loads).orElseThrow();
    assertThat(routing.instance()).isSameAs(loads.instance());
    assertThat(RoutingCheck.of(routing).problems()).isEmpty();
    for (Zone zone : loads.instance().zones()) {
      assertThat(Seconds.of(routing.loads().load(zone.index())))
          .isLessThanOrEqualTo(solved.result().value(loads.load(zone)));
    }
  }
}
