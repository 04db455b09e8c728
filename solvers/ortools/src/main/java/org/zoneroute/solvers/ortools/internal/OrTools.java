package org.zoneroute.solvers.ortools.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolverUnavailableException;

/** Loads OR-Tools' native libraries, once and only when a solver needs them. Thread-safe. */
public final class OrTools {
  private static final String PLATFORM = Platform.RESOURCE_PREFIX;
  private static final Layout LAYOUT = Layout.of(PLATFORM);

  private static @Nullable Path folder;
  private static @Nullable String version;
  private static @Nullable String failure;

  private OrTools() {}

  /** Loads the libraries for a backend, and returns the version of OR-Tools. */
  public static synchronized String load(String backend) {
    if (version == null && failure == null) {
      try {
        folder = loadOnce();
        version = OrToolsVersion.getVersionString();
      } catch (IOException e) {
        failure = e.getMessage();
      } catch (RuntimeException | ReflectiveOperationException | UnsatisfiedLinkError e) {
        failure = "The error was " + e;
      }
    }
    if (version == null) {
      throw new SolverUnavailableException(
          "%s needs OR-Tools' native libraries, which did not load on %s. %s. Or use choco, which is pure Java."
              .formatted(backend, PLATFORM, failure));
    }
    return version;
  }

  /** The absolute path of a library, once {@link #load} has succeeded. */
  static synchronized Path file(BundledLibrary library) {
    return Objects.requireNonNull(folder, "OR-Tools is not loaded").resolve(LAYOUT.file(library));
  }

  /**
   * A program may also use OR-Tools itself, through its {@link Loader}. Two copies in one process
   * can abort it, so we share that class's lock and its record of having loaded.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static Path loadOnce() throws IOException, ReflectiveOperationException {
    synchronized (Loader.class) {
      Field loaded = Loader.class.getDeclaredField("loaded");
      loaded.setAccessible(true);
      Path installed = install(loaded.getBoolean(null) ? file -> {} : System::load);
      loaded.setBoolean(null, true);
      return installed;
    }
  }

  private static Path install(Consumer<String> load) throws IOException {
    try (Bundle bundle = Bundle.open(PLATFORM)) {
      if (LAYOUT == Layout.WINDOWS) {
        Optional<String> problem =
            WindowsRuntime.problem(new File(System.getProperty("java.home")), System.getenv());
        if (problem.isPresent()) {
          throw new IOException(problem.get());
        }
      }
      return new Installation(LAYOUT, System.getenv())
          .install(bundle, Path.of(System.getProperty("java.io.tmpdir")), load);
    }
  }
}
