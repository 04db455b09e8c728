package org.zoneroute.solvers.glop.internal;

import java.util.EnumSet;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.solvers.ortools.internal.OrTools;

/** OR-Tools' simplex solver. */
public final class GlopBackend implements Backend {
  /** For the service loader. */
  public GlopBackend() {}

  @Override
  public String name() {
    return "glop";
  }

  @Override
  public String description() {
    return "GLOP from OR-Tools: simplex, for linear programs";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(
        Capability.CONTINUOUS_VARIABLES,
        Capability.DUALS,
        Capability.CANCELLATION,
        Capability.NATIVE_PARAMETERS);
  }

  /** GLOP's presolve adds bounds into the rows, so larger ones cost the answer its last digits. */
  @Override
  public double widestBound() {
    return 1e7;
  }

  @Override
  public String load() {
    return OrTools.load(name());
  }

  @Override
  public Outcome solve(Job job) {
    return GlopRun.solve(job);
  }
}
