package org.zoneroute.solvers.scip.internal;

import java.util.EnumSet;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.NativeForm;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.solvers.ortools.internal.OrTools;

/** The SCIP that OR-Tools bundles, through its C API, which has the log and incumbent callbacks. */
public final class ScipBackend implements Backend {
  /** For the service loader. */
  public ScipBackend() {}

  @Override
  public String name() {
    return "scip";
  }

  @Override
  public String description() {
    return "SCIP as bundled with OR-Tools: branch and cut";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.DUALS, Capability.THREADS));
  }

  @Override
  public Set<NativeForm> nativeForms() {
    return Set.of(NativeForm.INDICATOR, NativeForm.LAZY_ROWS);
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
    OrTools.load(name());
    return Scip.majorVersion() + "." + Scip.minorVersion() + "." + Scip.techVersion();
  }

  @Override
  public Outcome solve(Job job) {
    return ScipRun.solve(job);
  }
}
