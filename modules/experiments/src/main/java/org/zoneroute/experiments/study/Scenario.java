package org.zoneroute.experiments.study;

import java.util.Locale;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.replay.Disturbance;
import org.zoneroute.replay.ReplayOptions;

/** The three conditions under which the paper compares the policies. */
public enum Scenario {
  /** No disturbance. */
  BASE,
  /** {@link Disturbance#SLOW_ZONE}. */
  SLOW_ZONE,
  /** {@link Disturbance#STOCK_OUTS}. */
  STOCK_OUTS;

  /** Its name on the command line and in files, such as {@code slow-zone}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The scenario with this label.
   *
   * @throws InvalidInputException if there is none
   */
  public static Scenario forLabel(String label) {
    for (Scenario scenario : values()) {
      if (scenario.label().equals(label)) {
        return scenario;
      }
    }
    throw new InvalidInputException(
        "there is no scenario \"" + label + "\"; use base, slow-zone or stock-outs");
  }

  ReplayOptions applyTo(ReplayOptions options) {
    return switch (this) {
      case BASE -> options;
      case SLOW_ZONE -> options.withDisturbance(Disturbance.SLOW_ZONE);
      case STOCK_OUTS -> options.withDisturbance(Disturbance.STOCK_OUTS);
    };
  }
}
