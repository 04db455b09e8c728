package org.zoneroute.solvers.highs.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Points C's stdout at /dev/null while HiGHS runs. Version 1.12 prints a debugging line whenever it
 * repairs a solution, whatever its options say. Java's own output does not pass through C's stream
 * and is unaffected. Windows has no such variable, so there the line gets through.
 */
final class NativeStdout {
  private static final @Nullable NativeStdout STDOUT = find();

  private final Pointer variable;
  private final Pointer sink;
  private @Nullable Pointer original;
  private int runs;

  private NativeStdout(Pointer variable, Pointer sink) {
    this.variable = variable;
    this.sink = sink;
  }

  static int muted(IntSupplier run) {
    if (STDOUT == null) {
      return run.getAsInt();
    }
    STDOUT.mute();
    try {
      return run.getAsInt();
    } finally {
      STDOUT.restore();
    }
  }

  private synchronized void mute() {
    if (runs++ == 0) {
      original = variable.getPointer(0);
      variable.setPointer(0, sink);
    }
  }

  private synchronized void restore() {
    if (--runs == 0) {
      variable.setPointer(0, original);
    }
  }

  private static @Nullable NativeStdout find() {
    if (!Platform.isLinux() && !Platform.isMac()) {
      return null;
    }
    NativeLibrary process = NativeLibrary.getProcess();
    Pointer sink = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
    return sink == null
        ? null
        : new NativeStdout(
            process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout"), sink);
  }
}
