package org.zoneroute.formulations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Zone;

/** Checks and sums weights by zone. */
final class Weights {
  private Weights() {}

  static long total(long[] weights) {
    return Arrays.stream(weights).sum();
  }

  static long weighted(long[] weights, long[] loads) {
    return IntStream.range(0, loads.length).mapToLong(zone -> weights[zone] * loads[zone]).sum();
  }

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
