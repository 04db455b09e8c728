package org.zoneroute.experiments;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;

/** A solver that runs only with its password, and repeats that wherever it can. */
public final class LicensedBackend implements Backend {
  static final String PASSWORD = "hunter2-\u00e9$\"";

  @Override
  public String name() {
    return "licensed";
  }

  @Override
  public String description() {
    return "Needs a password";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public String load() {
    return load(Map.of());
  }

  @Override
  public String load(Map<String, String> parameters) {
    if (!PASSWORD.equals(parameters.get("ServerPassword"))) {
      throw new SolverUnavailableException("no licence");
    }
    return "1.0";
  }

  @Override
  public Outcome solve(Job job) {
    load(job.options().parameters());
    job.options().parameters().forEach(job::parameter);
    job.log("logged in with " + PASSWORD + "\n");
    job.warn(PASSWORD + " is weak");
    return Outcome.of(Outcome.Ending.WORK_LIMIT).withBound(7);
  }
}
