package org.zoneroute.modelling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Decimals;

/** An expression held as parallel arrays. */
final class Terms extends Expression {
  static final Terms ZERO = new Terms(null, new int[0], new double[0], 0, 0);

  private final @Nullable Model owner;
  private final int[] columns;
  private final double[] coefficients;
  private final int size;
  private final double constant;

  Terms(@Nullable Model owner, int[] columns, double[] coefficients, int size, double constant) {
    this.owner = owner;
    this.columns = columns;
    this.coefficients = coefficients;
    this.size = size;
    this.constant = constant;
  }

  @Override
  public int termCount() {
    return size;
  }

  @Override
  public double coefficient(int term) {
    return coefficients[Objects.checkIndex(term, size)];
  }

  @Override
  public double constant() {
    return constant;
  }

  @Override
  int column(int term) {
    return columns[term];
  }

  @Override
  @Nullable Model owner() {
    return owner;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int term = 0; term < size; term++) {
      double magnitude = appendSign(text, coefficients[term]);
      text.append(magnitude == 1 ? "" : Decimals.text(magnitude) + " ").append(variable(term));
    }
    if (constant != 0 || size == 0) {
      double magnitude = appendSign(text, constant);
      text.append(Decimals.text(magnitude));
    }
    return text.toString();
  }

  private static double appendSign(StringBuilder text, double value) {
    if (!text.isEmpty()) {
      text.append(value < 0 ? " - " : " + ");
    } else if (value < 0) {
      text.append('-');
    }
    return Math.abs(value);
  }
}
