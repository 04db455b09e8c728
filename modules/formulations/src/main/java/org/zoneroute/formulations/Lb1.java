package org.zoneroute.formulations;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Model;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/** LB1 (A1)-(A5): the least average load if every zone stocked every SKU. */
public final class Lb1 extends AverageLoad {
  private Lb1(Model model, Instance instance, Form form) {
    super(model, instance, stockedEverywhere(instance), form);
  }

  /**
   * Adds the model and sets its objective.
   *
   * @throws InvalidInputException if it would not fit in the heap; nothing is added then
   */
  public static Lb1 addTo(Model model, Instance instance, Form form) {
    return new Lb1(model, instance, form);
  }

  /** R_ij = 1 throughout, as the zones of each SKU. */
  static int[][] stockedEverywhere(Instance instance) {
    int[][] zonesBySku = new int[instance.skus().size()][];
    Arrays.fill(zonesBySku, IntStream.range(0, instance.zones().size()).toArray());
    return zonesBySku;
  }
}
