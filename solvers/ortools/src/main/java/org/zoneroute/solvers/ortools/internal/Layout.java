package org.zoneroute.solvers.ortools.internal;

import java.util.List;

/** What the files in OR-Tools' jar for a system are called, and which of them Java must load. */
enum Layout {
  LINUX("libhighs.so.1", "libscip.so.10.0", List.of("libjniortools.so")),
  MAC("libhighs.1.dylib", "libscip.10.0.dylib", List.of("libjniortools.dylib")),
  WINDOWS(
      "highs.dll",
      "libscip.dll",
      List.of(
          "zlib1.dll",
          "bz2.dll",
          "abseil_dll.dll",
          "re2.dll",
          "libutf8_validity.dll",
          "libprotobuf.dll",
          "highs.dll",
          "libscip.dll",
          "ortools.dll",
          "jniortools.dll"));

  private final String highs;
  private final String scip;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> loadOrder;

  Layout(String highs, String scip, List<String> loadOrder) {
    this.highs = highs;
    this.scip = scip;
    this.loadOrder = loadOrder;
  }

  /** The layout of a platform as JNA names it, such as {@code darwin-aarch64}. */
  static Layout of(String platform) {
    return platform.startsWith("win32") ? WINDOWS : platform.startsWith("darwin") ? MAC : LINUX;
  }

  /**
   * The files to load, in order. On Linux and macOS a library finds those that it needs in its own
   * folder. Windows does not look there, so each must be loaded before any that needs it.
   */
  List<String> loadOrder() {
    return loadOrder;
  }

  /** The library that Java's native methods are in. */
  String jni() {
    return loadOrder.get(loadOrder.size() - 1);
  }

  String file(BundledLibrary library) {
    return switch (library) {
      case HIGHS -> highs;
      case SCIP -> scip;
    };
  }
}
