package org.zoneroute.report.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure as data, which the page's scripts draw. It opens on the chart at {@code shown}. */
public record Figure(String title, String note, List<Chart> charts, int shown) {
  public Figure(String title, String note, List<Chart> charts) {
    this(title, note, charts, 0);
  }

  /** How a chart draws its series. */
  public enum Kind {
    /** Steps over a numeric x. */
    STEPS,
    /** A bar for each series in each category, side by side. */
    BARS,
    /** One bar in each category, with a part for each series. Every series has every category. */
    STACKS,
    /** A dot for each series in each category. */
    DOTS,
    /** An interval for each category of y, drawn across. */
    INTERVALS,
    /** A grid of categories by categories, with a mark at each point. */
    MAP,
    /**
     * A band for each category of y, which the series share along x. A series has no points, but
     * for each band its percentage in each of x's steps.
     */
    BANDS
  }

  /** One view of a figure. Only stacks show a level and flags. */
  public record Chart(
      String name,
      Kind kind,
      Axis x,
      Axis y,
      List<Series> series,
      @Nullable Level level,
      @Nullable Flags flags) {
    public Chart(String name, Kind kind, Axis x, Axis y, List<Series> series) {
      this(name, kind, x, y, series, null, null);
    }
  }

  /** A line across the chart, at a value of y. */
  public record Level(String name, double value) {}

  /** A mark above each of these categories, which go by their positions. */
  public record Flags(String name, List<Integer> categories) {}

  /** An axis, of categories if it has any. An absent limit is left to the data. */
  public record Axis(
      String title,
      List<String> categories,
      boolean log,
      @Nullable Double min,
      @Nullable Double max,
      @Nullable Double step) {
    public static Axis of(String title) {
      return new Axis(title, List.of(), false, null, null, null);
    }

    public static Axis of(String title, List<String> categories) {
      return new Axis(title, categories, false, null, null, null);
    }

    public static Axis linear(String title, double min, double max) {
      return new Axis(title, List.of(), false, min, max, null);
    }

    /** From 0, in steps of which the last may be cut short. */
    public static Axis stepped(String title, double max, double step) {
      return new Axis(title, List.of(), false, 0.0, max, step);
    }

    /** From and to the powers of ten around these values. */
    public static Axis log(String title, double least, double most) {
      double min = Math.pow(10, Math.floor(Math.log10(least)));
      double max = Math.max(10 * min, Math.pow(10, Math.ceil(Math.log10(most))));
      return new Axis(title, List.of(), true, min, max, null);
    }
  }

  /**
   * Points {x, y}, where a category goes by its position; an interval is {x, y, half its width}.
   * The style picks colour and symbol: one that is named here, or a position in a list of any
   * length.
   */
  public record Series(String name, int style, boolean dashed, List<List<Double>> points) {
    public static final int PALE = -2;
    public static final int GREY = -1;
    public static final int BLUE = 0;
    public static final int ORANGE = 1;
    public static final int GREEN = 2;
    public static final int RED = 4;
  }
}
