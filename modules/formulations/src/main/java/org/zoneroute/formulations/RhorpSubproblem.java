package org.zoneroute.formulations;

import java.time.Duration;
import java.util.List;
import org.zoneroute.modelling.Model;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/**
 * The RHORP subproblem (13): {@link OrpApr} over the next N orders, on top of the work W_i that is
 * already on its way to each zone.
 */
public final class RhorpSubproblem {
  /** The paper's N. */
  public static final int DEFAULT_WINDOW = 300;

  private RhorpSubproblem() {}

  /**
   * Adds the model and sets its objective. Its routings number the window's orders from 0.
   *
   * @param first the position of the window's first order, from 0
   * @param window N; the last window of an instance may be shorter
   * @param workloads W_i in milliseconds, by zone; they replace the instance's initial loads
   */
  public static OrpApr addTo(
      Model model, Instance instance, int first, int window, long[] workloads) {
    return OrpApr.addTo(model, window(instance, first, window, workloads));
  }

  /**
   * As {@link #addTo(Model, Instance, int, int, long[])}, with workloads that carry their unit, in
   * whole milliseconds, and a choice of {@linkplain OrpApr#addTo(Model, Instance, Form) M's form}.
   */
  public static OrpApr addTo(
      Model model, Instance instance, int first, int window, List<Duration> workloads, Form form) {
    long[] millis = workloads.stream().mapToLong(TimeScale::millis).toArray();
    return OrpApr.addTo(model, window(instance, first, window, millis), form);
  }

  private static Instance window(Instance instance, int first, int window, long[] workloads) {
    int orders = instance.orders().size();
    if (window < 1) {
      throw new InvalidInputException("the window is " + window + "; it needs at least 1 order");
    }
    if (first < 0 || first > orders) {
      throw new InvalidInputException(
          "the window starts at position " + first + "; use one from 0 to " + orders);
    }
    int end = first + Math.min(window, orders - first);
    return instance.subproblem(first, end, workloads);
  }
}
