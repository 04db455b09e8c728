package org.zoneroute.solvers.ortools.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts a bundle on the disk and loads it: from the user's cache, or else a temporary folder. */
final class Installation {
  static final String CACHE_VARIABLE = "ZONEROUTE_CACHE";

  private final Layout layout;
  private final Map<String, String> environment;

  Installation(Layout layout, Map<String, String> environment) {
    this.layout = layout;
    this.environment = environment;
  }

  /**
   * Hands {@code load} the absolute path of each file to be loaded, and returns their folder. The
   * cache fails where the home folder is read-only, is full or allows no execution, and where
   * another class loader of this JVM holds its libraries.
   */
  Path install(Bundle bundle, Path temporary, Consumer<String> load) throws IOException {
    String cacheFailure;
    try {
      return install(bundle, load, cache().resolve(bundle.name()));
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
      cacheFailure = e.toString();
    }
    try {
      Path folder = Files.createTempDirectory(temporary, "zoneroute-native").toAbsolutePath();
      folder.toFile().deleteOnExit();
      bundle.files().forEach(file -> folder.resolve(file).toFile().deleteOnExit());
      return install(bundle, load, folder);
    } catch (IOException | UnsatisfiedLinkError e) {
      throw new IOException(
          "Set %s to a folder that is writable and allows execution. In the cache the error was %s; in %s it was %s"
              .formatted(CACHE_VARIABLE, cacheFailure, temporary, e),
          e);
    }
  }

  private Path install(Bundle bundle, Consumer<String> load, Path folder) throws IOException {
    bundle.unpack(folder);
    for (String file : layout.loadOrder()) {
      load.accept(folder.resolve(file).toString());
    }
    return folder;
  }

  /** The user's choice, or the place that each system sets aside for a user's caches. */
  Path cache() throws IOException {
    Optional<Path> chosen = variable(CACHE_VARIABLE);
    if (chosen.isPresent()) {
      return chosen.get().toAbsolutePath();
    }
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path caches =
        switch (layout) {
          case LINUX ->
              variable("XDG_CACHE_HOME").filter(Path::isAbsolute).orElse(home.resolve(".cache"));
          case MAC -> home.resolve("Library/Caches");
          case WINDOWS -> variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
        };
    if (!caches.isAbsolute()) {
      // Java calls the home folder "?" for a user without an account, as in many containers.
      throw new IOException("this user has no home folder");
    }
    return caches.resolve("zoneroute");
  }

  private Optional<Path> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(v -> !v.isEmpty()).map(Path::of);
  }
}
