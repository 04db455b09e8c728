package org.zoneroute.experiments.internal.process;

import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.zoneroute.instances.AtomicFile;

/**
 * Passes records between a run's process and its parent, in files that last as long as the run.
 * They are serialised because starting the JSON mapper would cost more than many a run does.
 */
final class Handover {
  private static final String ALLOWED = "org.zoneroute.experiments.**;java.lang.*;java.util.*;!*";

  private Handover() {}

  static void write(Path file, Serializable value) {
    AtomicFile.write(
        file,
        bytes -> {
          try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
          }
        });
  }

  static <T> T read(Path file, Class<T> type) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(ALLOWED));
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException(file + " was written by another release", e);
    }
  }
}
