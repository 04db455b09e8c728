package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Names held as references to their parts, and joined only when asked for. */
final class Names {
  private final List<Object> parts = new ArrayList<>();
  private int[] starts = new int[16];
  private int size;

  void add(String family, Object[] keys) {
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2 + 2);
    }
    parts.add(family);
    Collections.addAll(parts, keys);
    starts[++size] = parts.size();
  }

  void copyFrom(Names other) {
    parts.addAll(other.parts);
    starts = other.starts.clone();
    size = other.size;
  }

  String family(int index) {
    return (String) parts.get(starts[index]);
  }

  String get(int index) {
    String family = family(index);
    StringJoiner name = new StringJoiner(",", family + "[", "]").setEmptyValue(family);
    for (int part = starts[index] + 1; part < starts[index + 1]; part++) {
      name.add(String.valueOf(parts.get(part)));
    }
    return name.toString();
  }
}
