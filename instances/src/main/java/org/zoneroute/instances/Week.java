package org.zoneroute.instances;

import java.util.ArrayList;
import java.util.List;
import org.zoneroute.instances.internal.Failures;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.LineSetting;

/** The statistics that Debold, Gönsch and Dochow publish for one week of orders. */
record Week(
    int number,
    double meanPicks,
    double picksDeviation,
    int skus,
    double skuDeviation,
    Zps system) {
  static final int ORDERS = 20_000;

  private static final List<Week> ALL =
      List.of(
          new Week(1, 13.2, 4.8, 183, 3842, Zps.ONE),
          new Week(2, 10.7, 4.0, 178, 1624, Zps.ONE),
          new Week(3, 10.8, 4.1, 168, 1999, Zps.ONE),
          new Week(4, 10.2, 4.1, 167, 1933, Zps.ONE),
          new Week(5, 10.1, 4.2, 65, 6462, Zps.TWO),
          new Week(6, 10.1, 5.1, 62, 4870, Zps.TWO),
          new Week(7, 7.8, 3.5, 53, 3362, Zps.TWO),
          new Week(8, 9.9, 4.1, 90, 5349, Zps.TWO),
          new Week(9, 7.6, 3.4, 75, 2718, Zps.TWO),
          new Week(10, 7.0, 3.4, 74, 2674, Zps.TWO));

  /** A zone picking system of the paper. Its carton limit and travel time are not published. */
  record Zps(
      int zones,
      int pickFaces,
      double baseTime,
      double pickTime,
      double pickTimeVariance,
      int inputBuffers,
      int cartonLimit) {
    static final Zps ONE = new Zps(21, 15, 2, 5, 5, 5, 85);
    static final Zps TWO = new Zps(11, 15, 1, 1, 4, 4, 48);

    /** Stores the line's settings, with the carton limit in proportion to the zones. */
    void addLine(InstanceBuilder builder, int actualZones) {
      builder
          .line(LineSetting.INPUT_BUFFERS, inputBuffers)
          .line(LineSetting.OUTPUT_BUFFERS, 1)
          .line(LineSetting.CARTON_LIMIT, Math.rint((double) cartonLimit * actualZones / zones))
          .line(LineSetting.TRAVEL_TIME, 2)
          .line(LineSetting.BASE_TIME_VARIANCE, 4)
          .line(LineSetting.PICK_TIME_VARIANCE, pickTimeVariance);
    }
  }

  static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Week week : ALL) {
      names.add(week.name());
    }
    return names;
  }

  static Week named(String name) {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new InvalidInputException(
          "there is no week " + Failures.quote(name) + "; use one of week1 ... week10");
    }
    return ALL.get(index);
  }

  String name() {
    return "week" + number;
  }

  /** The deviation of the picks per SKU, relative to their mean. */
  double skuVariation() {
    return skuDeviation / (meanPicks * ORDERS / skus);
  }
}
