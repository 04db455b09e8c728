package org.zoneroute.routing.policy;

import java.util.List;

/**
 * Decides which zone picks each line of a box. Only {@link #route} is required, so a lambda will
 * do; the other methods tell a policy that keeps its own state what happens on the line.
 *
 * <p>A policy serves one {@link Dispatcher}, which calls it from one thread at a time.
 */
@FunctionalInterface
public interface Policy {
  /**
   * Routes a box at the decision point, with {@link Box#assign}: at its launch, and each time it
   * goes round again. A missing line keeps the zone of its last lap unless it is given another. A
   * line without a zone waits for {@link #atZone} or a later lap.
   */
  void route(Box box, LineState state);

  /** A box with missing lines reaches a zone. The policy may still assign lines, to any zone. */
  default void atZone(Box box, int zone, LineState state) {}

  /** A zone has finished a box. The lines that it picked are no longer missing. */
  default void zoneFinished(Box box, int zone) {}

  /** A box reaches the exit. Unless it is complete, {@link #route} follows. */
  default void atExit(Box box) {}

  /** A zone has run out of a SKU. */
  default void faceEmpty(int zone, int sku) {}

  /** A zone has a SKU again. */
  default void faceRefilled(int zone, int sku) {}

  /** What someone who reads the results so far should know, such as that solves were cut short. */
  default List<String> warnings() {
    return List.of();
  }
}
