package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.Variable;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Seconds;

class AgainstEnumerationTest {
  private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

  @Property(tries = 400, seed = "11")
  void theBoundsRiseToAtMostTheOptimum(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    LowerBounds bounds = LowerBounds.of(instance);
    assertThat(List.of(bounds.lb1(), bounds.lb2(), bounds.lb3(), bounds.lb4())).isSorted();
    assertThat(bounds.lb4()).isLessThanOrEqualTo(Seconds.of(bounds.best()));
    assertThat(bounds.best()).isLessThanOrEqualTo(TinyInstances.optimum(instance).makespan());
    assertThat(bounds.certificate().bound()).isEqualTo(bounds.best());
  }

  @Property(tries = 300, seed = "12")
  void lb4IsTheOptimumOfTheLpOverAllRoutes(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    Model model = new Model("all routes");
    List<Expression.Builder> loads = new ArrayList<>();
    for (long load : instance.initialLoads()) {
      loads.add(Expression.builder().add(Seconds.of(load)));
    }
    for (Order order : instance.orders()) {
      List<Variable> shares = new ArrayList<>();
      for (long[] work : TinyInstances.routes(instance, order)) {
        Variable share = model.continuous("share", 0, 1);
        shares.add(share);
        for (int zone = 0; zone < work.length; zone++) {
          loads.get(zone).add(Seconds.of(work[zone]), share);
        }
      }
      model.require("routed", Expression.sum(shares).equalTo(1));
    }
    Variable makespan = model.continuous("M", 0, 1e6);
    loads.forEach(load -> model.require("load", load.build().atMost(makespan)));
    model.minimize(makespan);
    double optimum = Solvers.get("glop").solve(model).objective().orElseThrow();
    LowerBounds bounds = LowerBounds.of(instance);
    assertThat(bounds.lb4()).isCloseTo(optimum, within(1e-6));
    assertThat(bounds.lb4Converged()).isTrue();
  }

  @Property(tries = 200, seed = "13")
  void theDecompositionProvesTheOptimumAndPrefersLessWork(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    TinyInstances.Optimum optimum = TinyInstances.optimum(instance);
    RoutingResult result = new Decomposition().solve(instance, ONE_THREAD.withSeed(seed));
    assertProves(result, optimum);
    assertThat(result.routing().orElseThrow().loads().totalWork()).isEqualTo(optimum.totalWork());
  }

  @Property(tries = 40, seed = "14")
  void theCompactMethodProvesTheOptimum(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    TinyInstances.Optimum optimum = TinyInstances.optimum(instance);
    for (String name : List.of("cpsat", "scip", "highs", "choco")) {
      Compact compact = new Compact(Solvers.get(name));
      assertProves(
          (seed % 3 == 0 ? compact.withWarmStart() : compact).solve(instance, ONE_THREAD), optimum);
    }
  }

  @Property(tries = 400, seed = "16")
  void keepingLinesWholeNeverRulesOutTheOptimum(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    long optimum = TinyInstances.optimum(instance).makespan();
    long beyond = optimum + 9 * instance.timeStep();
    assertThat(WholeLineBound.of(new Boxes(instance), 0, beyond, new Allowance(ONE_THREAD)))
        .isLessThanOrEqualTo(optimum);
  }

  /** The search before it usually finds the optimum, which would hide a route that it left out. */
  @Property(tries = 400, seed = "15")
  void theClosingAloneReachesTheOptimumFromAPoorRouting(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    Allowance allowance = new Allowance(ONE_THREAD);
    Boxes boxes = new Boxes(instance);
    int[][] routes = Pass.inAHurry(boxes, allowance).routes();
    LowerBounds bounds = LowerBounds.of(instance);
    Standing standing =
        new Standing(new Assignment(boxes, routes), bounds.best(), ONE_THREAD, allowance);
    if (!standing.isFinal()) {
      new Closing(standing, Tuning.FULL.close(), allowance, 0).run(bounds.prices());
    }
    assertProves(standing.result(bounds.prices()), TinyInstances.optimum(instance));
  }

  private static void assertProves(RoutingResult result, TinyInstances.Optimum optimum) {
    assertThat(result.makespan()).hasValue(Seconds.of(optimum.makespan()));
    assertThat(result.lowerBound()).hasValue(Seconds.of(optimum.makespan()));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }
}
