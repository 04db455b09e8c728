package org.zoneroute.instances.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.zoneroute.problem.InvalidInputException;

/**
 * The benchmark instances that come with ZoneRoute. A name always means the same instance: a new
 * version of the library only adds names or improves best known values. Thread-safe.
 */
public final class Library {
  private static final String VERSION_LINE = "version ";
  private static final List<String> INDEX =
      new String(resource("index.txt"), StandardCharsets.UTF_8).lines().toList();

  private Library() {}

  /** The version of the library. */
  public static int version() {
    return Integer.parseInt(INDEX.get(0).substring(VERSION_LINE.length()));
  }

  /** The instances' names, from the fewest orders to the most. */
  public static List<String> names() {
    return INDEX.subList(1, INDEX.size());
  }

  /**
   * The recipe of this name.
   *
   * @throws InvalidInputException if there is none
   */
  public static Recipe recipe(String name) {
    if (!names().contains(name)) {
      throw new InvalidInputException(
          "the library has no \"" + name + "\"; use one of " + String.join(", ", names()));
    }
    return Recipe.parse(resource(name + Recipe.ENDING), "library/" + name);
  }

  private static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
