package org.zoneroute.modelling.internal;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.internal.isolation.IsolatedBackend;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.NativeForm;

/**
 * A solver that is loaded and ready for any number of checked solves, here or in a process of its
 * own. Closing the session ends that process. Not thread-safe.
 */
public final class Session implements AutoCloseable {
  private final Backend backend;
  private final double widestBound;
  private final String version;

  private Session(Backend backend, double widestBound, String version) {
    this.widestBound = widestBound;
    this.backend = backend;
    this.version = version;
  }

  /**
   * Loads a backend where the options want it.
   *
   * @param loadHere loads it into this process, and returns its version
   */
  public static Session open(Backend backend, Supplier<String> loadHere, SolveOptions options) {
    if (!options.isolated()) {
      return new Session(backend, backend.widestBound(), loadHere.get());
    }
    IsolatedBackend isolated =
        new IsolatedBackend(backend, options.parameters(), options::isCancelled);
    return new Session(isolated, backend.widestBound(), isolated.load());
  }

  public String version() {
    return version;
  }

  public Set<NativeForm> nativeForms() {
    return backend.nativeForms();
  }

  /** Whether the backend gets a model's variables and limits unchanged, as its own forms need. */
  public boolean takesAsItIs(Model model) {
    if (Double.isInfinite(widestBound)) {
      return true;
    }
    ModelArrays arrays = model.toArrays();
    return !FarLimits.reshapes(widestBound, arrays)
        && arrays.indicators().stream()
            .flatMapToDouble(indicator -> DoubleStream.of(indicator.lower(), indicator.upper()))
            .noneMatch(limit -> Double.isFinite(limit) && Math.abs(limit) > widestBound);
  }

  /**
   * Solves a model once, and has a second solver, if one is given, confirm what this one claims.
   */
  public Report solve(
      Model model, SolveOptions options, @Nullable Session second, SolutionHooks hooks) {
    long start = System.nanoTime();
    if (second == null) {
      return new CheckedSolve(backend, model, options, start, hooks).run();
    }
    SecondOpinion opinion = new SecondOpinion(second.backend, model, options, start);
    return opinion.on(
        backend.name(), new CheckedSolve(backend, model, options, start, hooks).run());
  }

  @Override
  public void close() {
    if (backend instanceof IsolatedBackend isolated) {
      isolated.close();
    }
  }
}
