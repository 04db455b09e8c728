package org.zoneroute.experiments.internal.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.zoneroute.experiments.internal.store.Folders;

/**
 * Ends a run's process when its parent dies. The parent holds the other end of standard input and
 * never writes to it; the system closes it however the parent ends, even by SIGKILL.
 */
final class Lifeline {
  private Lifeline() {}

  /** Starts watching. Since nobody else is left to do it, an orphan removes its scratch folder. */
  static void hold(Path scratch) {
    // Ctrl-C ends both processes at once, before the pipe can tell.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.discard(scratch)));
    Thread watcher =
        new Thread(
            () -> {
              try {
                awaitEndOfInput();
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                Folders.discard(scratch);
              } finally {
                Runtime.getRuntime().halt(1);
              }
            },
            "lifeline");
    watcher.setDaemon(true);
    watcher.start();
  }

  private static void awaitEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // A broken pipe says the same as a closed one.
    }
  }
}
