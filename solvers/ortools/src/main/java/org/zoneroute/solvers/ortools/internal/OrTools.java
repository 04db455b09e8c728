package org.zoneroute.solvers.ortools.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolverUnavailableException;

/** Loads OR-Tools' native libraries, once and only when a solver needs them. Thread-safe. */
public final class OrTools {
  private static @Nullable String version;
  private static @Nullable String failure;

  private OrTools() {}

  /** Loads the libraries for a backend, and returns the version of OR-Tools. */
  public static synchronized String load(String backend) {
    if (version == null && failure == null) {
      // The loader reads its jar through a channel, which a pending interrupt would close.
      boolean interrupted = Thread.interrupted();
      try {
        Loader.loadNativeLibraries();
        // The loader swallows its own errors; the first native call shows whether it worked.
        version = OrToolsVersion.getVersionString();
      } catch (RuntimeException | UnsatisfiedLinkError e) {
        failure = e.toString();
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
    if (version == null) {
      throw new SolverUnavailableException(
          backend
              + " needs OR-Tools' native libraries, which did not load on "
              + Platform.RESOURCE_PREFIX
              + ". They are unpacked into "
              + System.getProperty("java.io.tmpdir")
              + ": set java.io.tmpdir to a folder that is writable and allows execution, or use choco, which is pure Java."
              + " The error was "
              + failure);
    }
    return version;
  }
}
