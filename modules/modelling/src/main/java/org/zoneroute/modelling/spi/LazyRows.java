package org.zoneroute.modelling.spi;

import java.util.List;
import java.util.Map;

/** Rows that a model has beyond those in its arrays. Never throws into a native callback. */
@FunctionalInterface
public interface LazyRows {
  /**
   * One row, lower ≤ terms ≤ upper. Equal rows are equal objects.
   *
   * @param terms each variable's coefficient, by its position
   * @param lower the lower limit, which may be negative infinity
   * @param upper the upper limit, which may be infinity
   */
  record Row(Map<Integer, Double> terms, double lower, double upper) {}

  /**
   * Returns rows that a solution of the arrays breaks, perhaps some that were returned before. If
   * there are none, the backend may take the solution; the layer has the last word on it.
   */
  List<Row> brokenBy(double[] values);
}
