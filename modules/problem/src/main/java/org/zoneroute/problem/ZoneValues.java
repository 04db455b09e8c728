package org.zoneroute.problem;

import java.util.Arrays;

/** One number for each zone, such as its base time, and the default from which they deviate. */
final class ZoneValues {
  private final long[] values;
  private final long byDefault;
  private final boolean equal;

  /** A value that all zones share becomes the default, so equal zones have only one form. */
  ZoneValues(long byDefault, long[] values) {
    this.values = values.clone();
    equal = Arrays.stream(values).allMatch(value -> value == values[0]);
    this.byDefault = equal ? values[0] : byDefault;
  }

  long of(int zone) {
    return values[zone];
  }

  long byDefault() {
    return byDefault;
  }

  boolean equal() {
    return equal;
  }

  long largest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** The value of every zone. Any one number for zones that differ would give wrong bounds. */
  long shared(String name) {
    if (!equal) {
      throw new IllegalStateException(
          "the zones differ in %s, so no one value holds for all; call %s(zone)"
              .formatted(name, name));
    }
    return byDefault;
  }
}
