package org.zoneroute.pricing.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable of the master LP: the share of one routing of a block, a slack, or the makespan. */
final class Column {
  static final int NO_BLOCK = -1;

  final int block;
  private final @Nullable BlockRouting routing;

  /**
   * For a slack or the makespan: its entry in the zones' rows {@code from} to before {@code to}.
   */
  private final int entry;

  private final int from;
  private final int to;

  double cost;

  /** The last solve at whose end it was part of the mix. */
  int lastUsed;

  private Column(int block, @Nullable BlockRouting routing, int entry, int from, int to) {
    this.block = block;
    this.routing = routing;
    this.entry = entry;
    this.from = from;
    this.to = to;
  }

  static Column of(int block, BlockRouting routing) {
    return new Column(block, routing, 0, 0, 0);
  }

  static Column inRows(int from, int to, int entry) {
    return new Column(NO_BLOCK, null, entry, from, to);
  }

  BlockRouting routing() {
    return Objects.requireNonNull(routing);
  }

  /** Adds its entries to a vector, with work in units of so many milliseconds. */
  void addTo(double[] entries, double unitMillis) {
    if (routing != null) {
      routing.addTo(entries, 1 / unitMillis);
    }
    for (int row = from; row < to; row++) {
      entries[row] += entry;
    }
  }
}
