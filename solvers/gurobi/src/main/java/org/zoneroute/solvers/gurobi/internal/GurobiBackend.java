package org.zoneroute.solvers.gurobi.internal;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.NativeForm;
import org.zoneroute.modelling.spi.Outcome;

/** Gurobi, from the user's own installation and licence. */
public final class GurobiBackend implements Backend {
  /** For the service loader. */
  public GurobiBackend() {}

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public String description() {
    return "Gurobi: commercial, from your own installation and licence";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public Set<NativeForm> nativeForms() {
    return Set.of(NativeForm.INDICATOR, NativeForm.EXTREMUM);
  }

  @Override
  public String load() {
    return load(Map.of());
  }

  @Override
  public String load(Map<String, String> parameters) {
    try {
      Class.forName("com.gurobi.gurobi.GRBEnv", false, getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new SolverUnavailableException(
          "gurobi is not installed: gurobi.jar of Gurobi 11 or later is not on the class path. Set"
              + " GUROBI_HOME to Gurobi's folder, or name the jar in ZONEROUTE_CLASSPATH. In your"
              + " own build, depend on com.gurobi:gurobi.",
          e);
    }
    return GurobiEnvironment.checkLicence(parameters);
  }

  @Override
  public Outcome solve(Job job) {
    return GurobiRun.solve(job);
  }
}
