package org.zoneroute.formulations;

import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Seconds;

/** The limits that a user has put on M. Each pair replaces the one before. */
final class MakespanBounds {
  private final Model model;
  private final Variable makespan;
  private final TimeScale scale;

  /** The bound that M was made with, which only stands in for none. */
  private final double horizon;

  // Bounds that were set on the variable directly, and always hold.
  private double directLower;
  private double directUpper = Double.POSITIVE_INFINITY;

  // The variable's bounds as this class left them, to tell when they were set directly.
  private double leftLower;
  private double leftUpper;

  MakespanBounds(Model model, Variable makespan, TimeScale scale) {
    this.model = model;
    this.makespan = makespan;
    this.scale = scale;
    horizon = makespan.upper();
    leftUpper = horizon;
  }

  void replace(long lowerMillis, long upperMillis) {
    if (lowerMillis > upperMillis) {
      throw new InvalidInputException(
          "the makespan's lower bound of %s s is above its upper bound of %s s; check both"
              .formatted(Seconds.format(lowerMillis), Seconds.format(upperMillis)));
    }
    directLower = makespan.lower() == leftLower ? directLower : makespan.lower();
    directUpper = makespan.upper() == leftUpper ? directUpper : makespan.upper();
    double limit = Math.min(directUpper, scale.roundedDown(upperMillis));
    leftLower = Math.max(directLower, scale.roundedUp(Math.max(0, lowerMillis), 1));
    leftUpper = Math.min(limit, Math.max(horizon, leftLower));
    model.setBounds(makespan, leftLower, leftUpper);
    model.widenAsNeeded(makespan, limit);
  }
}
