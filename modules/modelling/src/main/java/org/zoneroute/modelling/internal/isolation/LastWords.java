package org.zoneroute.modelling.internal.isolation;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.zoneroute.modelling.internal.process.ChildJvm;

/**
 * Picks the cause of a crash from what a process printed. The rest is dropped, since the JVM's
 * crash report also lists the environment and pieces of memory. Thread-safe.
 */
final class LastWords {
  private static final int LONGEST_LINE = 200;
  private static final int SIGABRT = 6;
  private static final int SIGKILL = 9;

  /** How the JVM, C++, the C library and OR-Tools announce a fatal error. */
  private static final Pattern CAUSE =
      Pattern.compile(
          "^#  (SIG|EXCEPTION_)|^Error|^Exception in|insufficient memory|terminat(e called|ing due)"
              + "|Check failed|Assertion|^(free|malloc)\\(\\)|double free|^corrupted ");

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private String cause = "";
  private String frame = "";
  private boolean frameFollows;

  synchronized void accept(int printed) {
    if (printed == '\n') {
      read(line.toString(StandardCharsets.UTF_8));
      line.reset();
    } else if (line.size() < LONGEST_LINE) {
      line.write(printed);
    }
  }

  private void read(String text) {
    String plain = text.replaceAll("^#| at pc=.*", "").replaceAll("\\s+", " ").strip();
    if (frameFollows) {
      frame = " in " + plain;
    } else if (cause.isEmpty() && CAUSE.matcher(text).find()) {
      cause = plain;
    }
    frameFollows = text.startsWith("# Problematic frame");
  }

  /** Says why the process ended. */
  synchronized String account(int exitCode) {
    if (!cause.isEmpty()) {
      return cause + frame;
    }
    return switch (exitCode - ChildJvm.SIGNALLED) {
      case SIGABRT -> "it aborted";
      case SIGKILL -> "it was killed, perhaps by the system for lack of memory";
      default -> "it ended with exit code " + exitCode;
    };
  }
}
