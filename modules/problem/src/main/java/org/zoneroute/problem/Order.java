package org.zoneroute.problem;

/** An order, which travels as one box. Each line asks for some units of a different SKU. */
public final class Order {
  private final String id;
  private final int[] skusAndQuantities;

  Order(String id, int[] skusAndQuantities) {
    this.id = id;
    this.skusAndQuantities = skusAndQuantities;
  }

  /** The user's name for the order. */
  public String id() {
    return id;
  }

  /** The number of lines, which may be 0. */
  public int lineCount() {
    return skusAndQuantities.length / 2;
  }

  /** The index of a line's SKU. */
  public int sku(int line) {
    return skusAndQuantities[2 * line];
  }

  /** The units on a line, at least 1. */
  public int quantity(int line) {
    return skusAndQuantities[2 * line + 1];
  }

  /** The units on all lines. */
  public long units() {
    long units = 0;
    for (int line = 0; line < lineCount(); line++) {
      units += quantity(line);
    }
    return units;
  }

  @Override
  public String toString() {
    return id;
  }
}
