package org.zoneroute.modelling.internal.process;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Ends a {@link ChildJvm} from within when its parent dies. The parent holds the other end of
 * standard input, and the system closes that however the parent ends, even by SIGKILL.
 */
public final class Lifeline {
  /** The system property that names the child's temporary folder. */
  static final String SCRATCH = "zoneroute.scratch";

  /** Reads standard input, and returns or throws once that has ended. */
  public interface Reader {
    void readToEnd() throws IOException;
  }

  private Lifeline() {}

  /** Starts watching, in a child that takes no input. */
  public static void hold() {
    // Ctrl-C ends both processes at once, before the pipe can tell.
    Runtime.getRuntime().addShutdownHook(new Thread(Lifeline::discardScratch));
    hold(() -> System.in.transferTo(OutputStream.nullOutputStream()));
  }

  /** Starts watching. Since nobody else is left to do it, an orphan removes its scratch folder. */
  public static void hold(Reader input) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                awaitEnd(input);
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                discardScratch();
              } finally {
                Runtime.getRuntime().halt(1);
              }
            },
            "lifeline");
    watcher.setDaemon(true);
    watcher.start();
  }

  private static void awaitEnd(Reader input) {
    try {
      input.readToEnd();
    } catch (IOException e) {
      // A broken pipe says the same as a closed one.
    }
  }

  private static void discardScratch() {
    String scratch = System.getProperty(SCRATCH);
    if (scratch != null) {
      discard(Path.of(scratch));
    }
  }

  /** Deletes a scratch folder as far as the system allows, without following links. */
  static void discard(Path scratch) {
    try (Stream<Path> paths = Files.walk(scratch)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or else left to the system's own cleaning.
    }
  }
}
