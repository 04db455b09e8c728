package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

class BoxModelsTest {
  /** Some of an order's lines and faces, with all their routes. */
  private record Case(
      Instance instance, OrderLines lines, double[] weights, List<Map<Sku, Zone>> routes) {
    static Case of(int seed) {
      Instance instance = Cases.instance(seed);
      Order order = instance.orders().get(0);
      Random random = new Random(seed);
      int picked = seed % 3 == 0 ? order.sku(0) : -1;
      int emptyZone = seed % 2 == 0 ? random.nextInt(instance.zones().size()) : -1;
      BiPredicate<Zone, Sku> inStock =
          (zone, sku) -> zone.index() != emptyZone || instance.rackplan().faces(sku.index()) == 1;
      OrderLines lines =
          OrderLines.of(instance, order).only(sku -> sku.index() != picked).stockedAt(inStock);
      List<Map<Sku, Zone>> routes = new ArrayList<>();
      for (Routing routing :
          Enumeration.routings(instance.subproblem(0, 1, instance.initialLoads()))) {
        Map<Sku, Zone> route = new HashMap<>();
        for (int line = picked < 0 ? 0 : 1; line < order.lineCount(); line++) {
          route.put(
              instance.skus().get(order.sku(line)), instance.zones().get(routing.zone(0, line)));
        }
        if (route.entrySet().stream().allMatch(e -> inStock.test(e.getValue(), e.getKey()))) {
          routes.add(route);
        }
      }
      double[] weights =
          random.ints(instance.zones().size(), 0, 7).mapToDouble(w -> w * 37 / 100.0).toArray();
      return new Case(instance, lines, weights, routes);
    }

    double least(ToDoubleFunction<Map<Sku, Zone>> cost) {
      return routes.stream().mapToDouble(cost).min().orElseThrow();
    }

    double weightOf(Collection<Zone> zones) {
      return zones.stream().distinct().mapToDouble(zone -> weights[zone.index()]).sum();
    }

    double aoraCost(Map<Sku, Zone> route, double visitWeight) {
      double cost = visitWeight * weightOf(route.values());
      for (int line = 0; line < lines.order().lineCount(); line++) {
        Zone zone = route.get(instance.skus().get(lines.order().sku(line)));
        cost += zone == null ? 0 : weights[zone.index()] * lines.order().quantity(line);
      }
      return cost;
    }
  }

  private static List<Case> cases() {
    return IntStream.range(0, 12).mapToObj(Case::of).toList();
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void aoraFindsTheCheapestRoute(String solver) {
    for (Case box : cases()) {
      for (double visitWeight : new double[] {0.3, 10}) {
        Model model = new Model(box.instance.name());
        AoraBox aora = AoraBox.addTo(model, box.lines, box.weights, visitWeight);
        SolveResult result = Cases.optimum(solver, model);

        double optimum = box.least(route -> box.aoraCost(route, visitWeight));
        assertThat(result.value(aora.cost())).isCloseTo(optimum, within(1e-9));
        assertThat(box.routes).contains(aora.route(result));
        assertThat(box.aoraCost(aora.route(result), visitWeight)).isCloseTo(optimum, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void minimumVisitsFindsTheFewestZones(String solver) {
    for (Case box : cases()) {
      Model model = new Model(box.instance.name());
      MinimumVisits minimum = MinimumVisits.addTo(model, box.lines);
      SolveResult result = Cases.optimum(solver, model);

      double optimum = box.least(route -> Set.copyOf(route.values()).size());
      assertThat(result.objective()).hasValue(optimum);
      assertThat(box.routes).contains(minimum.route(result));
      assertThat(Set.copyOf(minimum.route(result).values())).hasSize((int) optimum);
    }
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void goustoFindsTheLightestCover(String solver) {
    for (Case box : cases()) {
      Model model = new Model(box.instance.name());
      GoustoCover cover = GoustoCover.addTo(model, box.lines, box.weights);
      SolveResult result = Cases.optimum(solver, model);

      double optimum = box.least(route -> box.weightOf(route.values()));
      List<Zone> zones = cover.zones(result);
      assertThat(result.value(cover.cost())).isCloseTo(optimum, within(1e-9));
      assertThat(box.weightOf(zones)).isCloseTo(optimum, within(1e-9));
      assertThat(box.routes).anyMatch(route -> zones.containsAll(route.values()));
    }
  }

  @Test
  void warmStartsAreSolutions() {
    for (Case box : cases()) {
      Map<Sku, Zone> start = box.routes.get(box.routes.size() - 1);
      Model model = new Model("all three in one");
      AoraBox aora = AoraBox.addTo(model, box.lines, box.weights, 10);
      MinimumVisits minimum = MinimumVisits.addTo(model, box.lines);
      GoustoCover cover = GoustoCover.addTo(model, box.lines, box.weights);
      aora.warmStart(start);
      minimum.warmStart(start);
      cover.warmStart(start.values());

      SolveResult result = Cases.start(model);
      assertThat(aora.route(result)).isEqualTo(start);
      assertThat(minimum.route(result)).isEqualTo(start);
      assertThat(cover.zones(result)).hasSameElementsAs(start.values());
    }
  }

  @Test
  void aBlockHasVariablesOnlyWhereTheRackplanAllows() {
    Instance instance = Cases.small();
    OrderLines lines =
        OrderLines.of(instance, instance.orders().get(1)).only(sku -> sku.id().equals("C"));
    OrderBlock block = OrderBlock.addTo(new Model("m"), lines);
    assertThat(block.visitVariables()).hasToString("{Z2=visit[Z2,2], Z3=visit[Z3,2]}");
    assertThat(block.pickVariables(instance.skus().get(0))).isEmpty();
    assertThat(block.work(instance.zones().get(0))).hasToString("0");
    assertThat(block.work(instance.zones().get(1))).hasToString("4 visit[Z2,2] + 4 pick[Z2,C,2]");
  }

  @Test
  void badInputIsNamedAndAddsNothing() {
    Instance instance = Cases.small();
    OrderLines lines = OrderLines.of(instance, instance.orders().get(0));
    Model model = new Model("m");
    assertThatThrownBy(() -> lines.stockedAt((zone, sku) -> !sku.id().equals("B")))
        .hasMessageContaining("SKU \"B\", which is out of stock");
    assertThatThrownBy(() -> AoraBox.addTo(model, lines, new double[] {1, -1, 1}, 10))
        .hasMessageContaining("zone \"Z2\" is -1");
    assertThatThrownBy(() -> AoraBox.addTo(model, lines, new double[3], Double.NaN))
        .hasMessageContaining("A is NaN");
    assertThatThrownBy(() -> GoustoCover.addTo(model, lines, new double[2]))
        .hasMessageContaining("2 weights for 3 zones");
    assertThat(model.variableCount()).isZero();
    assertThatThrownBy(() -> GoustoCover.addTo(model, lines, new double[3]).warmStart(List.of()))
        .hasMessageContaining("no zone for SKU \"A\"");
  }
}
