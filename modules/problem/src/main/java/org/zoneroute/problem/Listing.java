package org.zoneroute.problem;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists things for {@code toString}. */
final class Listing {
  /** Enough for all zones of the paper's systems, and few enough for a log. */
  private static final int MOST_SHOWN = 24;

  private Listing() {}

  /** The first items, between commas, and how many more there are. */
  static String of(int count, IntFunction<String> item) {
    String shown =
        IntStream.range(0, Math.min(count, MOST_SHOWN))
            .mapToObj(item)
            .collect(Collectors.joining(", "));
    return count <= MOST_SHOWN ? shown : shown + " and " + (count - MOST_SHOWN) + " more";
  }
}
