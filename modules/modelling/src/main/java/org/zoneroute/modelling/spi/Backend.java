package org.zoneroute.modelling.spi;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverUnavailableException;

/**
 * The adapter for one solver, registered with {@link ServiceLoader}. It only translates: the layer
 * above checks capabilities, settles models without variables, rechecks solutions, and works out
 * status and gap.
 *
 * <p>The constructor and the methods before {@link #load} must not touch the solver's classes or
 * native library, which may be missing: keep those in a second class. Implementations are
 * thread-safe.
 */
public interface Backend {
  /** Returns the name to ask for it by, in lower case. */
  String name();

  /** Returns one line on what it is. */
  String description();

  /** Returns what it can do. */
  Set<Capability> capabilities();

  /** Returns what it takes beyond linear rows. The layer provides the rest in terms of rows. */
  default Set<NativeForm> nativeForms() {
    return Set.of();
  }

  /** Returns whether it runs native code, which can crash or hang its process. */
  default boolean isNative() {
    return true;
  }

  /**
   * Returns the largest magnitude of a finite variable bound that it handles reliably. It is given
   * no larger one: the layer leaves those out, or shifts the variables, and checks the answer. Such
   * a model comes without any {@link NativeForm}. A backend that sets this must solve linear
   * programs, and should call {@link Job#solution}.
   */
  default double widestBound() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Loads the solver and returns its version. Called before the first solve, and until it succeeds.
   *
   * @throws SolverUnavailableException saying why it cannot run, and how to add it
   */
  String load();

  /**
   * As {@link #load()}, for a solve with these native parameters. A backend overrides it if they
   * can make it available, as those of a licence do.
   */
  default String load(Map<String, String> parameters) {
    return load();
  }

  /**
   * Solves, prints nothing, and frees all native memory before it returns.
   *
   * @throws SolveRefusedException for an unknown or bad native parameter, or a model out of range
   */
  Outcome solve(Job job);
}
