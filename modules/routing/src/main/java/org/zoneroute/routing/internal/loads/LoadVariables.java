package org.zoneroute.routing.internal.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.OuterConstraints;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.pricing.internal.LoadRegion;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.RoutableLoads;

/**
 * The variables behind {@link RoutableLoads#load}: whole time steps, which every solver takes.
 *
 * <p>Steps can be too fine, or too many, for a floating-point solver to count. The load is then the
 * sum of two variables, steps and seconds, of which a solve uses the one that suits its solver and
 * fixes the other at 0.
 */
public final class LoadVariables implements OuterConstraints {
  private static final long SECOND = 1000;

  /** With a finer step, a row that ties a load to a day's seconds spans too much for a proof. */
  private static final long FINEST_STEP_MILLIS = 50;

  /** Floating-point solvers give false optima on integers with a much wider range. */
  private static final long MOST_STEPS = 5_000_000;

  /** A real value this little below a whole millisecond is a solver's noise. */
  private static final double NOISE_MILLIS = 1e-4;

  private final Instance instance;
  private final long step;
  private final long[] largest;
  private final List<Variable> steps = new ArrayList<>();
  private final List<Variable> seconds = new ArrayList<>();

  private LoadVariables(Instance instance) {
    this.instance = instance;
    step = instance.timeStep();
    largest = LoadRegion.largestLoads(instance);
  }

  public static LoadVariables addTo(Model model, Instance instance) {
    LoadVariables loads = new LoadVariables(instance);
    for (Zone zone : instance.zones()) {
      loads.steps.add(loads.add(model, "load", zone, loads.step));
      if (loads.hasTooManySteps()) {
        loads.seconds.add(loads.add(model, "loadSeconds", zone, SECOND));
      }
    }
    model.requireOutside(loads);
    return loads;
  }

  private boolean hasTooManySteps() {
    return step < FINEST_STEP_MILLIS
        || Arrays.stream(largest).max().orElseThrow() / step > MOST_STEPS;
  }

  private Variable add(Model model, String family, Zone zone, long unitMillis) {
    double most = Math.ceil((double) largest[zone.index()] / (double) unitMillis);
    Variable load = model.integer(family, 0, most, instance.name(), zone);
    model.widenAsNeeded(load, Double.POSITIVE_INFINITY);
    return load;
  }

  @Override
  public String warning() {
    return "the loads of %s may not be routable: solve the model with RoutableLoads.solve"
        .formatted(instance.name());
  }

  public Instance instance() {
    return instance;
  }

  /** The milliseconds that each zone would need if it picked all it can. The array is shared. */
  long[] largestMillis() {
    return largest;
  }

  public Expression seconds(int zone) {
    Expression whole = steps.get(zone).times(Seconds.of(step));
    return seconds.isEmpty() ? whole : whole.plus(seconds.get(zone));
  }

  /** Leaves one variable a zone free in a copy of the model, and returns those. */
  InUse use(Model copy, boolean floating) {
    boolean real = floating && !seconds.isEmpty();
    (real ? steps : seconds).forEach(unused -> copy.setBounds(unused, 0, 0));
    if (real) {
      seconds.forEach(load -> copy.setInteger(load, false));
    }
    return new InUse(real ? seconds : steps, real ? SECOND : step, !real);
  }

  /** The variables that one solver moves, the milliseconds of their unit, and their kind. */
  record InUse(List<Variable> byZone, long unitMillis, boolean whole) {
    double of(long millis) {
      return (double) millis / (double) unitMillis;
    }

    /** The largest value up to this one that the variables can take. */
    double rounded(double value) {
      return whole ? Math.floor(value + NOISE_MILLIS / (double) unitMillis) : value;
    }

    /** The capacities in a solution, rounded down to whole milliseconds. */
    long[] millis(SolveResult result) {
      long[] millis = new long[byZone.size()];
      Arrays.setAll(
          millis,
          zone ->
              Math.min(
                  Limits.TOTAL_WORK,
                  (long) (result.value(byZone.get(zone)) * (double) unitMillis + NOISE_MILLIS)));
      return millis;
    }
  }
}
