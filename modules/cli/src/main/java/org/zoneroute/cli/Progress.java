package org.zoneroute.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * One line on stderr that says what is going on and for how long. It shows on a terminal only, and
 * only once the work has taken half a second. Thread-safe.
 */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private final @Nullable Timer timer;
  private String doing;
  private int shown;
  private boolean closed;

  Progress(PrintWriter err, String doing) {
    this.err = err;
    this.doing = doing;
    timer = onTerminal() ? new Timer("progress", true) : null;
    if (timer != null) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, 500, 200);
    }
  }

  /** The launcher knows whether stderr is a terminal; Java knows only about stdin and stdout. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    String told = System.getProperty("zoneroute.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  boolean isShown() {
    return timer != null;
  }

  synchronized void update(String doing) {
    this.doing = doing;
  }

  private synchronized void draw() {
    if (!closed) {
      String line =
          (System.nanoTime() - start) / 1_000_000_000 + " s  " + TextTable.printable(doing);
      show(line.substring(0, Math.min(line.length(), WIDTH)));
    }
  }

  private void show(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
    err.flush();
    shown = line.length();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (shown > 0) {
      show("");
    }
  }
}
