package org.zoneroute.instances;

import java.util.Arrays;
import org.zoneroute.problem.InstanceBuilder;

/**
 * Collects the lines of one order at a time, and adds them in the order of their SKUs, so that a
 * result does not depend on how a file lists them.
 */
final class OrderLines {
  private long[] lines = new long[16];
  private int size;

  void add(int sku, int quantity) {
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
    }
    lines[size++] = (long) sku << 32 | Integer.toUnsignedLong(quantity);
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds the order, and starts the next. */
  void moveTo(InstanceBuilder builder, String id) {
    Arrays.sort(lines, 0, size);
    int[] skus = new int[size];
    int[] quantities = new int[size];
    for (int line = 0; line < size; line++) {
      skus[line] = (int) (lines[line] >> 32);
      quantities[line] = (int) lines[line];
    }
    size = 0;
    builder.order(id, skus, quantities);
  }
}
