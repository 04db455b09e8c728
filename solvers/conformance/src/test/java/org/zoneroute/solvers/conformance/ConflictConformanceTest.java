package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.modelling.Capability.CONTINUOUS_VARIABLES;
import static org.zoneroute.modelling.Capability.INTEGER_VARIABLES;
import static org.zoneroute.solvers.conformance.Fixtures.INFINITY;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Conflict;
import org.zoneroute.modelling.Conflict.Bound;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;

class ConflictConformanceTest {
  /** Raise it with -Dzoneroute.randomModels for a longer hunt. */
  private static final int MODELS = Integer.getInteger("zoneroute.randomModels", 3);

  /** How far enumeration goes beyond a bound that is left out: first a little, then further. */
  private static final int[] REACH = {6, 40};

  @OnEachSolver(INTEGER_VARIABLES)
  void conflictsAreMinimalByEnumeration(Solver solver) {
    int checked = 0;
    for (int seed = 0; checked < MODELS; seed++) {
      RandomLogic logic = new RandomLogic(seed).withRows(9, 3).withObjectives(1);
      if (logic.optimum().isPresent()) {
        continue;
      }
      checked++;
      Conflict conflict = Conflict.find(solver, logic.model, ONE_THREAD);
      String place = "seed " + seed + ": " + conflict;
      assertThat(conflict.isMinimal()).as(place).isTrue();
      assertThat(canHold(logic, conflict, member -> true, REACH[0])).as(place).isFalse();
      List<Object> members = new ArrayList<>(conflict.constraints());
      members.addAll(conflict.bounds());
      for (Object out : members) {
        assertThat(IntStream.of(REACH))
            .as("without %s, %s", out, place)
            .anyMatch(reach -> canHold(logic, conflict, member -> member != out, reach));
      }
    }
  }

  /** Rows x - y ≤ c and bounds clash exactly if they form a negative cycle, whole or not. */
  @OnEachSolver
  void conflictsAmongDifferencesAreSingleNegativeCycles(Solver solver) {
    int size = 6;
    for (int seed = 0, checked = 0; checked < MODELS; seed++) {
      Random random = new Random(seed);
      Model model = new Model("differences");
      List<Variable> x = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        x.add(Fixtures.number(solver, model, "x" + j, random.nextInt(3), 6 + random.nextInt(3)));
      }
      for (int row = 0; row < 10; row++) {
        int from = random.nextInt(size);
        int to = (from + random.nextInt(1, size)) % size;
        model.require("arc", row, x.get(to).minus(x.get(from)).atMost(random.nextInt(-5, 6)));
      }
      Conflict conflict = Conflict.find(solver, model, ONE_THREAD);
      if (conflict.status() == Status.INFEASIBLE) {
        checked++;
        assertThat(conflict.isMinimal()).as("%s", conflict).isTrue();
        assertIsOneNegativeCycle(conflict, size);
      }
      assertThat(seed).isLessThan(20 * MODELS);
    }
  }

  @OnEachSolver
  void namesTheMembersOrTheirFamilies(Solver solver) {
    Model model = staffing(solver);
    assertThat(Conflict.find(solver, model, ONE_THREAD).toString())
        .startsWith(
            """
            These cannot hold together, and none can be left out:
              need[a]: staff_a >= 3
              need[b]: staff_b >= 4
              budget: staff_a + staff_b + staff_c <= 7
              staff_c >= 1""");
    Conflict families = Conflict.findByFamily(solver, model, ONE_THREAD);
    assertThat(families.families()).containsExactly("need", "budget", "lower bounds of staff_c");
    assertThat(families.isMinimal()).isTrue();

    model.remove(families.constraints().get(0));
    Conflict none = Conflict.find(solver, model, ONE_THREAD);
    assertThat(none.status()).isEqualTo(Status.FEASIBLE);
    assertThat(none.constraints()).isEmpty();
    assertThat(none.isMinimal()).isFalse();
  }

  @OnEachSolver
  void crossedBoundsAreAConflictOfTheirOwn(Solver solver) {
    Model model = new Model("crossed");
    model.require("easy", Fixtures.number(solver, model, "y", 0, 5).atLeast(1));
    Fixtures.number(solver, model, "x", 3, 2);
    Conflict conflict = Conflict.find(solver, model, ONE_THREAD);
    assertThat(conflict.constraints()).isEmpty();
    assertThat(conflict.bounds()).map(Bound::toString).containsExactly("x >= 3", "x <= 2");
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void namesAMaxAnIndicatorAndALazyRow(Solver solver) {
    Model model = new Model("all kinds");
    Variable x = model.integer("x", 0, 9);
    Variable y = model.integer("y", 0, 9);
    Variable small = model.binary("small");
    Variable peak = model.max("peak", List.of(x, y));
    model.require("cap", peak.atMost(4).onlyIf(small));
    model.require("spare", y.atLeast(1));
    model.require("chosen", small.equalTo(1));
    model.requireLazily(candidate -> candidate.require("demand", x.atLeast(5)));
    model.maximize(x);
    model.thenMinimize(y);

    Conflict conflict = Conflict.find(solver, model, ONE_THREAD);
    assertThat(conflict.constraints())
        .map(Constraint::toString)
        .containsExactly(
            "peak: peak = max(x, y)",
            "cap: small = 1 -> peak <= 4",
            "chosen: small = 1",
            "demand: x >= 5");
    assertThat(conflict.bounds()).isEmpty();
    assertThat(conflict.isMinimal()).isTrue();
  }

  @OnEachSolver({INTEGER_VARIABLES, CONTINUOUS_VARIABLES})
  void aConflictOfWholeNumbersIsNoneInTheRelaxation(Solver solver) {
    Model model = new Model("parity");
    model.require("half", model.integer("x", 0, INFINITY).times(2).equalTo(1));
    assertThat(Conflict.find(solver, model, ONE_THREAD).constraints()).hasSize(1);
    assertThat(Conflict.find(solver, model, ONE_THREAD.withRelaxation(true)).status())
        .isEqualTo(Status.FEASIBLE);
  }

  @OnEachSolver
  void aStoppedSearchSaysSoAndStillReturnsAConflict(Solver solver) {
    Model model = staffing(solver);
    Conflict early = Conflict.find(solver, model, ONE_THREAD.withTimeLimit(0));
    assertThat(early.status()).isEqualTo(Status.UNKNOWN);
    assertThat(early.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);

    Cancellation cancellation = new Cancellation();
    SolveOptions options = ONE_THREAD.withCancellation(cancellation);
    // Passes every call on, and cancels once the first solve has shown the model infeasible.
    InvocationHandler cancelling =
        (proxy, method, arguments) -> {
          Object answer = method.invoke(solver, arguments);
          if (answer instanceof SolveResult) {
            cancellation.cancel();
          }
          return answer;
        };
    Class<?>[] types = {Solver.class};
    Solver once = (Solver) Proxy.newProxyInstance(getClass().getClassLoader(), types, cancelling);
    Conflict conflict = Conflict.find(once, model, options);
    assertThat(conflict.isMinimal()).isFalse();
    assertThat(conflict.constraints()).isEqualTo(model.constraints());
    assertThat(conflict.toString()).contains("may not be minimal (cancelled)");
  }

  private static Model staffing(Solver solver) {
    Model model = new Model("staffing");
    Variable a = Fixtures.number(solver, model, "staff_a", 0, 9);
    Variable b = Fixtures.number(solver, model, "staff_b", 0, 9);
    Variable c = Fixtures.number(solver, model, "staff_c", 1, 9);
    model.require("need", "a", a.atLeast(3));
    model.require("need", "b", b.atLeast(4));
    model.require("even", a.minus(b).atMost(5));
    model.require("budget", Expression.sum(a, b, c).atMost(7));
    return model;
  }

  private static boolean canHold(
      RandomLogic logic, Conflict conflict, Predicate<Object> kept, int reach) {
    int[] from = logic.lower.clone();
    int[] to = logic.upper.clone();
    for (int j = RandomLogic.BINARIES; j < RandomLogic.FREE; j++) {
      from[j] -= reach;
      to[j] += reach;
    }
    for (Bound bound : conflict.bounds().stream().filter(kept).toList()) {
      int j = bound.variable().index();
      (bound.isUpper() ? to : from)[j] = (bound.isUpper() ? logic.upper : logic.lower)[j];
    }
    List<RandomLogic.Row> rows =
        conflict.constraints().stream()
            .filter(kept)
            .map(row -> logic.rows.get(row.index()))
            .toList();
    return logic.anyPoint(from, to, point -> rows.stream().allMatch(row -> row.holds(point)));
  }

  /** A bound is an arc to or from one more node, the origin. */
  private static void assertIsOneNegativeCycle(Conflict conflict, int origin) {
    record Arc(int from, int to, double length) {}
    List<Arc> arcs = new ArrayList<>();
    for (Constraint row : conflict.constraints()) {
      Expression terms = row.expression();
      arcs.add(new Arc(terms.variable(1).index(), terms.variable(0).index(), row.upper()));
    }
    for (Bound bound : conflict.bounds()) {
      int j = bound.variable().index();
      arcs.add(
          bound.isUpper() ? new Arc(origin, j, bound.value()) : new Arc(j, origin, -bound.value()));
    }
    assertThat(arcs.stream().mapToDouble(Arc::length).sum()).as("%s", conflict).isNegative();
    assertThat(arcs).map(Arc::from).doesNotHaveDuplicates();
    int start = arcs.get(0).from();
    int at = start;
    for (int step = 1; step <= arcs.size(); step++) {
      int here = at;
      at = arcs.stream().filter(arc -> arc.from() == here).findAny().orElseThrow().to();
      assertThat(at == start).as("%s", conflict).isEqualTo(step == arcs.size());
    }
  }
}
