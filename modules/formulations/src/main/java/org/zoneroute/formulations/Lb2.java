package org.zoneroute.formulations;

import org.zoneroute.modelling.Model;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/** LB2 (A6)-(A11): the least average load on the rackplan, reached by minimum-visit routes. */
public final class Lb2 extends AverageLoad {
  private Lb2(Model model, Instance instance, Form form) {
    super(model, instance, instance.rackplan().zonesBySku(), form);
  }

  /**
   * Adds the model and sets its objective.
   *
   * @throws InvalidInputException if it would not fit in the heap; nothing is added then
   */
  public static Lb2 addTo(Model model, Instance instance, Form form) {
    return new Lb2(model, instance, form);
  }
}
