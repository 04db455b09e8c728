package org.zoneroute.instances;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.zoneroute.instances.internal.Failures;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/**
 * Loads and stores instances. Every method throws {@link InvalidInputException} with the file, the
 * place and the cause. Thread-safe.
 */
public final class Instances {
  private static final String EXAMPLE = "example";

  private Instances() {}

  /**
   * A {@linkplain #builtInNames built-in instance}, or else the one in a file. A built-in name
   * always means the built-in instance; write {@code ./week1} for a file of that name.
   */
  public static Instance load(String nameOrPath) {
    if (nameOrPath.equals(EXAMPLE)) {
      return example();
    }
    if (Week.names().contains(nameOrPath)) {
      return Generator.of(nameOrPath).generate();
    }
    Path path;
    try {
      path = Path.of(nameOrPath);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          Failures.quote(nameOrPath) + " is not a path: " + e.getReason(), e);
    }
    if (!nameOrPath.equals("-") && Files.notExists(path)) {
      throw new InvalidInputException(
          nameOrPath
              + ": there is no such file or built-in instance; give the path of an instance file,"
              + " or one of example, week1 ... week10");
    }
    return read(path);
  }

  /**
   * {@code example}, the paper's worked example, and the synthetic {@code week1} to {@code week10}.
   */
  public static List<String> builtInNames() {
    List<String> names = new ArrayList<>(List.of(EXAMPLE));
    names.addAll(Week.names());
    return List.copyOf(names);
  }

  /** Reads an instance file, plain or gzip. The path {@code -} means standard input. */
  public static Instance read(Path file) {
    return Input.read(file, InstanceReader::read);
  }

  /**
   * Reads an instance file from a stream, and leaves the stream open.
   *
   * @param source what error messages call the stream
   */
  public static Instance read(InputStream stream, String source) {
    return Input.read(stream, source, InstanceReader::read);
  }

  /** Writes an instance file {@linkplain AtomicFile#writeText whole or not at all}. */
  public static void write(Instance instance, Path file) {
    AtomicFile.writeText(file, out -> InstanceWriter.write(instance, out));
  }

  /**
   * The SHA-256 of an instance's routing problem, as 64 hexadecimal digits: the zones in order with
   * their ids, times, stock and initial loads, and the orders in order with their ids and lines.
   * The name, the number of pick faces, the simulator's settings and the order of SKUs within a
   * zone or an order play no part. An instance has the same digest in every release.
   */
  public static String digest(Instance instance) {
    return InstanceDigest.of(instance);
  }

  private static Instance example() {
    return Instance.builder(EXAMPLE)
        .baseTime(4)
        .pickTime(2)
        .pickFaces(2)
        .zone("Z1", "S1", "S2")
        .zone("Z2", "S1", "S3")
        .zone("Z3", "S2", "S4")
        .order("1", Map.of("S2", 2))
        .order("2", Map.of("S1", 1, "S2", 1))
        .order("3", Map.of("S1", 1, "S2", 1))
        .build();
  }
}
