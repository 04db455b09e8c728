package org.zoneroute.solvers.cpsat.internal;

import java.util.EnumSet;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.NativeForm;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.solvers.ortools.internal.OrTools;

/** OR-Tools' CP-SAT, through its own interface: the linear wrapper rounds and clips silently. */
public final class CpSatBackend implements Backend {
  static final String NAME = "cpsat";

  /** For the service loader. */
  public CpSatBackend() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "CP-SAT from OR-Tools: exact integer arithmetic, parallel";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.CONTINUOUS_VARIABLES, Capability.DUALS));
  }

  @Override
  public Set<NativeForm> nativeForms() {
    return Set.of(NativeForm.INDICATOR, NativeForm.EXTREMUM);
  }

  @Override
  public String load() {
    return OrTools.load(NAME);
  }

  @Override
  public Outcome solve(Job job) {
    return new CpSatRun(job).solve();
  }
}
