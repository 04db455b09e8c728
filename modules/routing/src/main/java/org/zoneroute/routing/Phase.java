package org.zoneroute.routing;

import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One step of the decomposition.
 *
 * @param name what the log and the manual call it
 * @param isDue whether the run needs it, asked when its turn comes
 * @param body does it
 */
record Phase(String name, Predicate<DecompositionRun> isDue, Consumer<DecompositionRun> body) {
  /** A phase that runs unless the gap is closed or the time is up. */
  static Phase whileOpen(String name, Consumer<DecompositionRun> body) {
    return new Phase(name, run -> !run.standing.isFinal(), body);
  }

  /** A phase that runs in any case. */
  static Phase always(String name, Consumer<DecompositionRun> body) {
    return new Phase(name, run -> true, body);
  }

  /** The same phase, with one more condition. */
  Phase onlyIf(Predicate<DecompositionRun> condition) {
    return new Phase(name, isDue.and(condition), body);
  }
}
