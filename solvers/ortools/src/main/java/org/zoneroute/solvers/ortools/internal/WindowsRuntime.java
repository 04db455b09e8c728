package org.zoneroute.solvers.ortools.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Microsoft's C++ runtime, which the Windows libraries need. With one that is too old they load,
 * and then crash the JVM at their first mutex, so its version is read beforehand.
 */
final class WindowsRuntime {
  private static final String FILE = "msvcp140.dll";
  private static final Version NEEDED = new Version(14, 40);
  private static final String INSTALL =
      "install the latest Microsoft Visual C++ Redistributable for x64";

  /** The signature and format number that open a DLL's VS_FIXEDFILEINFO. Its version follows. */
  private static final long VERSION_RECORD = 0x0001_0000_FEEF_04BDL;

  /** The first two numbers of a DLL's version. */
  record Version(int major, int minor) {
    boolean isBefore(Version other) {
      return major != other.major ? major < other.major : minor < other.minor;
    }

    @Override
    public String toString() {
      return major + "." + minor;
    }
  }

  private WindowsRuntime() {}

  /** What is wrong with the runtime that Windows gives this Java, and what to do about it. */
  static Optional<String> problem(File javaHome, Map<String, String> environment)
      throws IOException {
    // Windows looks beside java.exe first, so a JDK's own copy wins over a newer installed one.
    File own = new File(javaHome, "bin/" + FILE);
    List<File> places = new ArrayList<>(List.of(own));
    places.add(new File(variable(environment, "SystemRoot"), "System32/" + FILE));
    for (String folder : variable(environment, "Path").split(";", -1)) {
      places.add(new File(folder, FILE));
    }
    File found = places.stream().filter(File::isFile).findFirst().orElse(null);
    if (found == null) {
      return Optional.of("They need the C++ runtime " + FILE + ", which is missing: " + INSTALL);
    }
    String fix =
        found.equals(own)
            ? "set JAVA_HOME to a newer JDK; or " + INSTALL + " and rename that file"
            : INSTALL;
    try (InputStream in = new FileInputStream(found)) {
      return version(in.readAllBytes())
          .filter(version -> version.isBefore(NEEDED))
          .map(
              version ->
                  "They would crash with the C++ runtime %s, which has version %s and not %s or later: %s"
                      .formatted(found, version, NEEDED, fix));
    }
  }

  /** The names of variables have no fixed case on Windows. */
  private static String variable(Map<String, String> environment, String name) {
    return environment.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** A DLL's file version, if it states one. Resources come last, so the search runs backwards. */
  static Optional<Version> version(byte[] dll) {
    ByteBuffer bytes = ByteBuffer.wrap(dll).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = dll.length - Long.BYTES - Integer.BYTES; at >= 0; at--) {
      if (bytes.getLong(at) == VERSION_RECORD) {
        int version = bytes.getInt(at + Long.BYTES);
        return Optional.of(new Version(version >>> 16, version & 0xFFFF));
      }
    }
    return Optional.empty();
  }
}
