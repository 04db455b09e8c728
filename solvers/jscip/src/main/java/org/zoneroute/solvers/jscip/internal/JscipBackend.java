package org.zoneroute.solvers.jscip.internal;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;

/** SCIP, through a JSCIPOpt that the user has built. */
public final class JscipBackend implements Backend {
  private volatile @Nullable Binding binding;

  /** For the service loader. */
  public JscipBackend() {}

  @Override
  public String name() {
    return "jscip";
  }

  @Override
  public String description() {
    return "SCIP from your own JSCIPOpt build";
  }

  /** JSCIPOpt wraps neither duals nor events, and SCIP's own search has one thread. */
  @Override
  public Set<Capability> capabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.DUALS, Capability.TRACE, Capability.THREADS));
  }

  /**
   * SCIP's tolerances are relative, so among larger values it misses rows and optima by whole
   * units.
   */
  @Override
  public double widestBound() {
    return 1e7;
  }

  @Override
  public String load() {
    binding = Binding.load(getClass().getClassLoader());
    return ScipVersion.find();
  }

  @Override
  public Outcome solve(Job job) {
    try (Scratch scratch = new Scratch(job);
        Scip scip = new Scip(Objects.requireNonNull(binding))) {
      return new JscipRun(job, scip, scratch).solve();
    }
  }
}
