package org.zoneroute.formulations;

import java.util.List;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Zone;

/** Checks the weights of the models of one box. */
final class Weights {
  private Weights() {}

  static void check(OrderLines box, double[] weights) {
    List<Zone> zones = box.instance().zones();
    if (weights.length != zones.size()) {
      throw new InvalidInputException(
          weights.length + " weights for " + zones.size() + " zones; give one a zone");
    }
    for (Zone zone : zones) {
      check(weights[zone.index()], "the weight of zone \"" + zone + "\"");
    }
  }

  static void check(double weight, String what) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InvalidInputException(what + " is " + weight + "; use a finite number from 0 up");
    }
  }
}
