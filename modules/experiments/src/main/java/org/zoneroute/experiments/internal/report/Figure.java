package org.zoneroute.experiments.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure as data, which {@code report.js} draws. It opens on the chart at {@code shown}. */
record Figure(String title, String note, List<Chart> charts, int shown) {
  Figure(String title, String note, List<Chart> charts) {
    this(title, note, charts, 0);
  }

  /** Steps over a numeric x; or for each category bars, dots, or intervals drawn across. */
  enum Kind {
    STEPS,
    BARS,
    DOTS,
    INTERVALS
  }

  record Chart(String name, Kind kind, Axis x, Axis y, List<Series> series) {}

  /** An axis, of categories if it has any. An absent limit is left to the data. */
  record Axis(
      String title,
      List<String> categories,
      boolean log,
      @Nullable Double min,
      @Nullable Double max) {
    static Axis of(String title) {
      return new Axis(title, List.of(), false, null, null);
    }

    static Axis of(String title, List<String> categories) {
      return new Axis(title, categories, false, null, null);
    }

    static Axis linear(String title, double min, double max) {
      return new Axis(title, List.of(), false, min, max);
    }

    /** From and to the powers of ten around these values. */
    static Axis log(String title, double least, double most) {
      double min = Math.pow(10, Math.floor(Math.log10(least)));
      double max = Math.max(10 * min, Math.pow(10, Math.ceil(Math.log10(most))));
      return new Axis(title, List.of(), true, min, max);
    }
  }

  /**
   * Points {x, y}, where a category goes by its position; an interval is {x, y, half its width}.
   * The style picks colour and symbol, and -1 is the grey of a reference.
   */
  record Series(String name, int style, boolean dashed, List<List<Double>> points) {}
}
