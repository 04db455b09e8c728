package org.zoneroute.modelling.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A process's resident memory, which unlike its heap includes what native solvers take. */
public final class ResidentMemory {
  private static final boolean HAS_PROC = Files.isReadable(Path.of("/proc/self/status"));

  /** How often to look. Without /proc each look starts a program. */
  public static final long POLL_MILLIS = HAS_PROC ? 25 : 500;

  private ResidentMemory() {}

  /** In MiB: the peak so far on Linux, the present size elsewhere, and 0 if it cannot be read. */
  public static double peak(long pid) {
    return read(pid, "VmHWM:");
  }

  /** In MiB: the present size, and 0 if it cannot be read. */
  public static double current(long pid) {
    return read(pid, "VmRSS:");
  }

  private static double read(long pid, String field) {
    try {
      return (HAS_PROC ? fromProc(pid, field) : fromTool(pid)) / 1024.0;
    } catch (IOException e) {
      return 0;
    }
  }

  private static long fromProc(long pid, String field) throws IOException {
    Path status = Path.of("/proc", Long.toString(pid), "status");
    for (String line : Files.readAllLines(status, StandardCharsets.ISO_8859_1)) {
      if (line.startsWith(field)) {
        return digits(line);
      }
    }
    return 0;
  }

  /** KiB as {@code ps} or {@code tasklist} prints them, in the last field. */
  static long fromTool(long pid) throws IOException {
    List<String> command =
        System.getProperty("os.name").startsWith("Windows")
            ? List.of("tasklist", "/FI", "PID eq " + pid, "/FO", "CSV", "/NH")
            : List.of("ps", "-o", "rss=", "-p", Long.toString(pid));
    Process tool =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (var out = tool.getInputStream()) {
      String text = new String(out.readAllBytes(), StandardCharsets.ISO_8859_1);
      return digits(text.substring(text.lastIndexOf("\",\"") + 1));
    }
  }

  private static long digits(String text) {
    return Long.parseLong("0" + text.replaceAll("\\D", ""));
  }
}
