package org.zoneroute.modelling;

import java.util.Arrays;

/** The variables of a model, as growing primitive arrays. */
final class Columns {
  final Names names = new Names();
  double[] lower = new double[16];
  double[] upper = new double[16];
  double[] hint = new double[16];
  boolean[] integer = new boolean[16];
  int size;

  int add(String family, Object[] keys, double least, double most, boolean whole) {
    checkLimits(least, most);
    if (size == lower.length) {
      int capacity = size + size / 2;
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      hint = Arrays.copyOf(hint, capacity);
      integer = Arrays.copyOf(integer, capacity);
    }
    names.add(family, keys);
    lower[size] = least;
    upper[size] = most;
    hint[size] = Double.NaN;
    integer[size] = whole;
    return size++;
  }

  void copyFrom(Columns other) {
    names.copyFrom(other.names);
    lower = other.lower.clone();
    upper = other.upper.clone();
    hint = other.hint.clone();
    integer = other.integer.clone();
    size = other.size;
  }

  static void checkLimits(double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "["
              + lower
              + ", "
              + upper
              + "] is not a range: give numbers, or -Infinity below and Infinity above");
    }
  }
}
