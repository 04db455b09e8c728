package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;

class LowerBoundModelsTest {
  static List<Arguments> solversAndForms() {
    List<Arguments> all = new ArrayList<>();
    Cases.mipSolvers().forEach(solver -> all.add(Arguments.of(solver, Form.INTEGER)));
    all.add(Arguments.of("scip", Form.CONTINUOUS));
    all.add(Arguments.of("highs", Form.CONTINUOUS));
    return all;
  }

  @ParameterizedTest
  @MethodSource("solversAndForms")
  void eachModelGivesItsEnumeratedBound(String solver, Form form) {
    for (Instance instance : Cases.alsoUnequal(8, 4)) {
      assertBound(solver, NamedModel.LB1, instance, form, Enumeration.lb1(instance));
      assertBound(solver, NamedModel.LB2, instance, form, Enumeration.lb2(instance));
      assertBound(solver, NamedModel.LB3, instance, form, Enumeration.lb3(instance));
    }
  }

  @Test
  void theCasesTellTheBoundsApart() {
    assertThat(Cases.instances(8))
        .anyMatch(instance -> Enumeration.lb1(instance) < Enumeration.lb2(instance))
        .anyMatch(instance -> Enumeration.lb2(instance) < Enumeration.lb3(instance));
  }

  @Test
  void onUnequalZonesTheBoundsRiseToTheOptimumAndNeedMoreThanTheVisits() {
    for (Instance instance : Cases.alsoUnequal(0, 12)) {
      assertThat(
              List.of(
                  Enumeration.lb1(instance),
                  Enumeration.lb2(instance),
                  Enumeration.lb3(instance),
                  (double) Enumeration.makespan(instance)))
          .isSorted();
    }
    assertThatThrownBy(() -> Lb3.addTo(new Model("m"), Cases.unequal(0), 4, Form.INTEGER))
        .hasMessageContaining("addWeightedTo");
  }

  @Test
  void lb3IsALinearProgramWhoseLoadsShareAllTheWork() {
    Instance instance = Cases.instance(1);
    Model model = new Model("lb3");
    Lb3 lb3 = Lb3.addTo(model, instance, Enumeration.minZoneVisits(instance), Form.CONTINUOUS);
    SolveResult result = Cases.optimum("glop", model);
    var loads = lb3.loads(result).values().stream().mapToDouble(s -> 1000 * s).summaryStatistics();
    assertThat(loads.getMax()).isCloseTo(Enumeration.lb3(instance), within(1e-3));
    assertThat(loads.getAverage()).isCloseTo(Enumeration.lb2(instance), within(1e-3));
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void solvedOrderByOrderLb1AndLb2StayUnrounded(String solver) {
    for (Instance instance : Cases.alsoUnequal(5, 3)) {
      ModelBounds bounds =
          ModelBounds.of(instance, Cases.solver(solver), Cases.options().withGap(0.5));
      assertThat(bounds.minZoneVisits()).isEqualTo(Enumeration.minZoneVisits(instance));
      assertThat(bounds.lb1()).isCloseTo(Enumeration.lb1(instance) / 1000, within(1e-9));
      assertThat(bounds.lb2()).isCloseTo(Enumeration.lb2(instance) / 1000, within(1e-9));
      assertThat(bounds.lb3())
          .isCloseTo(seconds(Enumeration.lb3(instance), instance, bounds.form()), within(1e-6));
    }
  }

  @Test
  void aSolveWithoutAProofGivesNoBound() {
    SolveOptions stopped = Cases.options().withCancellation(Cancellation.when(() -> true));
    assertThatThrownBy(() -> ModelBounds.of(Cases.small(), Cases.solver("cpsat"), stopped))
        .isInstanceOf(SolverFailedException.class)
        .hasMessageContaining("there is no bound");
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void anyRoutingStartsEachModel(Form form) {
    for (Instance instance : Cases.alsoUnequal(8, 4)) {
      List<Routing> routings = Enumeration.routings(instance);
      Routing start = routings.get(routings.size() / 2);
      Model model = new Model("all three in one");
      Lb1 lb1 = Lb1.addTo(model, instance, form);
      Lb2 lb2 = Lb2.addTo(model, instance, form);
      Lb3 lb3 = Lb3.addWeightedTo(model, instance, Enumeration.leastWeightedWork(instance), form);
      lb1.warmStart(start);
      lb2.warmStart(start);
      lb3.warmStart(start);

      SolveResult result = Cases.start(model);
      assertThat(lb1.routing(result)).isEqualTo(start);
      assertThat(lb2.routing(result)).isEqualTo(start);
      assertThat(result.value(lb3.largestLoad()))
          .isLessThanOrEqualTo(Seconds.of(start.loads().makespan()));
    }
  }

  @Test
  void lb3RefusesAnImpossibleNumberOfVisits() {
    for (long visits : new long[] {-1, 7}) {
      assertThatThrownBy(() -> Lb3.addTo(new Model("m"), Cases.small(), visits, Form.INTEGER))
          .hasMessageContaining(visits + " cannot be the minimum visits");
    }
  }

  private static void assertBound(
      String solver, NamedModel name, Instance instance, Form form, double millis) {
    ModelSettings settings = ModelSettings.defaults().withForm(form);
    if (!instance.hasEqualTimes()) {
      settings = settings.withLeastWeightedWorkMillis(Enumeration.leastWeightedWork(instance));
    }
    Model model = name.build(instance, settings, Enumeration::minZoneVisits);
    assertThat(Cases.optimum(solver, model).objective().orElseThrow())
        .as(model.name())
        .isCloseTo(seconds(millis, instance, form), within(1e-5));
  }

  private static double seconds(double millis, Instance instance, Form form) {
    long step = instance.timeStep();
    return (form == Form.INTEGER ? Math.ceil(millis / step) * step : millis) / 1000;
  }
}
