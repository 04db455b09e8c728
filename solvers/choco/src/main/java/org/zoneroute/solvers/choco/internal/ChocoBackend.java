package org.zoneroute.solvers.choco.internal;

import java.util.EnumSet;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.NativeForm;
import org.zoneroute.modelling.spi.Outcome;

/** Choco, which is pure Java and so runs where no native library loads. */
public final class ChocoBackend implements Backend {
  /** For the service loader. */
  public ChocoBackend() {}

  @Override
  public String name() {
    return "choco";
  }

  @Override
  public String description() {
    return "Choco: constraint programming in pure Java, for small models";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(
        Capability.INTEGER_VARIABLES,
        Capability.WARM_START,
        Capability.CANCELLATION,
        Capability.LOG,
        Capability.TRACE,
        Capability.NATIVE_PARAMETERS);
  }

  @Override
  public boolean isNative() {
    return false;
  }

  @Override
  public Set<NativeForm> nativeForms() {
    return Set.of(NativeForm.INDICATOR, NativeForm.EXTREMUM);
  }

  @Override
  public String load() {
    return ChocoRun.version();
  }

  @Override
  public Outcome solve(Job job) {
    return ChocoRun.solve(job);
  }
}
