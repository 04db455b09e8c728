package org.zoneroute.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A setting of the conveyor that an instance may carry for the simulator. */
public enum LineSetting {
  /** Boxes that can wait in front of a picker. */
  INPUT_BUFFERS("inputBuffers", true),
  /** Finished boxes that can wait in a zone for a gap on the conveyor. */
  OUTPUT_BUFFERS("outputBuffers", true),
  /** Boxes on the line at once. */
  CARTON_LIMIT("cartonLimit", true),
  /** Seconds from one zone to the next. */
  TRAVEL_TIME("travelTime", false),
  /** Seconds from the exit back to the entrance. */
  RETURN_TIME("returnTime", false),
  /** Seconds that a merging box needs between itself and the boxes on the conveyor. */
  MERGE_GAP("mergeGap", false),
  /** Variance of the base time under stochastic times, in square seconds. */
  BASE_TIME_VARIANCE("baseTimeVariance", false),
  /** Variance of the pick time under stochastic times, in square seconds. */
  PICK_TIME_VARIANCE("pickTimeVariance", false);

  private static final int LARGEST = 1_000_000;

  private final String key;
  private final boolean whole;

  LineSetting(String key, boolean whole) {
    this.key = key;
    this.whole = whole;
  }

  /** Its key in the {@code line} object of an instance file. */
  public String key() {
    return key;
  }

  /**
   * The setting with this key.
   *
   * @throws InvalidInputException if there is none
   */
  public static LineSetting forKey(String key) {
    for (LineSetting setting : values()) {
      if (setting.key.equals(key)) {
        return setting;
      }
    }
    String keys = Arrays.stream(values()).map(LineSetting::key).collect(Collectors.joining(", "));
    throw new InvalidInputException("unknown line setting \"" + key + "\"; use one of " + keys);
  }

  /**
   * The value, if this setting can take it.
   *
   * @throws InvalidInputException if it cannot
   */
  public double checked(double value) {
    if (!(value >= 0 && value <= LARGEST)
        || BigDecimal.valueOf(value).stripTrailingZeros().scale() > (whole ? 0 : 3)) {
      String kind = whole ? "a whole number" : "a number with at most three decimals";
      String shown = Double.toString(value).replaceFirst("\\.0$", "");
      throw new InvalidInputException(
          "line setting " + key + " is " + shown + "; use " + kind + " from 0 to " + LARGEST);
    }
    return value;
  }
}
