package org.zoneroute.solvers.highs.internal;

import java.util.EnumSet;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.solvers.ortools.internal.OrTools;

/**
 * The HiGHS that OR-Tools bundles, through its C API: OR-Tools' own wrapper gives false answers.
 */
public final class HighsBackend implements Backend {
  /** For the service loader. */
  public HighsBackend() {}

  @Override
  public String name() {
    return "highs";
  }

  @Override
  public String description() {
    return "HiGHS as bundled with OR-Tools: branch and cut, simplex";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  /**
   * With finite bounds from 1e9 up, HiGHS 1.12 proves false optima, crashes and hangs, even on four
   * variables with small coefficients. Bounds of 1e8 are enough where its presolve scales a
   * variable up.
   */
  @Override
  public double widestBound() {
    return 1e7;
  }

  @Override
  public String load() {
    OrTools.load(name());
    return Highs.version();
  }

  @Override
  public Outcome solve(Job job) {
    return HighsRun.solve(job);
  }
}
