package org.zoneroute.instances.internal.tables;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.DateOrder;

/**
 * The days whose rows are kept; null leaves an end open, or a matter to detection.
 *
 * @param from the first day
 * @param to the last day
 * @param column the date's column
 * @param order how its dates are written
 */
public record Period(
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable String column,
    @Nullable DateOrder order) {
  boolean isLimited() {
    return from != null || to != null;
  }

  boolean includes(LocalDate day) {
    return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
  }

  /** The period, for people. */
  String describe() {
    return ((from == null ? "" : "from " + from) + (to == null ? "" : " to " + to)).strip();
  }
}
