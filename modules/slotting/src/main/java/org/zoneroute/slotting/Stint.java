package org.zoneroute.slotting;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** The effort that one phase may spend: so many steps, and perhaps a share of the time. */
final class Stint {
  private final long steps;
  private final DoubleSupplier timeUsed;
  private final BooleanSupplier cutShort;
  private long taken;

  /**
   * A stint that has taken no step yet.
   *
   * @param timeUsed the share of its time that has passed; always 0 if steps alone set the pace
   * @param cutShort whether the phase must stop wherever it is
   */
  Stint(long steps, DoubleSupplier timeUsed, BooleanSupplier cutShort) {
    this.steps = steps;
    this.timeUsed = timeUsed;
    this.cutShort = cutShort;
  }

  void count(long more) {
    taken += more;
  }

  long taken() {
    return taken;
  }

  boolean tookAllSteps() {
    return taken >= steps;
  }

  /** From 0 at the start to 1 at the end. */
  double progress() {
    return taken >= steps
        ? 1
        : Math.min(1, Math.max((double) taken / steps, timeUsed.getAsDouble()));
  }

  boolean isOver() {
    return progress() >= 1 || cutShort.getAsBoolean();
  }

  /** The value at this progress of something that goes geometrically from one value to another. */
  static double between(double first, double last, double progress) {
    return first * StrictMath.pow(last / first, progress);
  }
}
