package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.problem.InvalidInputException;

/** Checks the files that a command will write, before it starts on long work. */
final class OutputFiles {
  private OutputFiles() {}

  /**
   * Refuses an output that cannot be written, or that would replace the input or another output.
   * Returns whether one of them is standard output, where nothing else may then be printed.
   */
  static boolean check(String input, @Nullable Path... outputs) throws IOException {
    List<Path> taken = new ArrayList<>();
    if (Files.isRegularFile(Path.of(input))) {
      taken.add(Path.of(input));
    }
    boolean standardOutput = false;
    for (Path output : outputs) {
      if (output != null) {
        AtomicFile.requireWritable(output);
        for (Path other : taken) {
          if (isSame(output, other)) {
            throw new InvalidInputException(
                output + ": this command already reads or writes that file; name another");
          }
        }
        taken.add(output);
        standardOutput |= AtomicFile.isStandardOutput(output);
      }
    }
    return standardOutput;
  }

  private static boolean isSame(Path a, Path b) throws IOException {
    return (Files.exists(a) && Files.exists(b))
        ? Files.isSameFile(a, b)
        : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }
}
