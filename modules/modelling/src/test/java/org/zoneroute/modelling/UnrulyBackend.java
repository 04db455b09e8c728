package org.zoneroute.modelling;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** Reports some solutions of a model in two variables, then does what the parameter "then" says. */
public final class UnrulyBackend implements Backend {
  @Override
  public String name() {
    return "unruly";
  }

  @Override
  public String description() {
    return name();
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  /** The version is the id of the process that it runs in. */
  @Override
  public String load() {
    return Long.toString(ProcessHandle.current().pid());
  }

  @Override
  public Outcome solve(Job job) {
    System.out.print("noise without a line end");
    System.out.flush();
    job.loaded();
    job.parameter("command", ProcessHandle.current().info().commandLine().orElse(""));
    job.parameter("folder", System.getProperty("java.io.tmpdir"));
    job.bound(5);
    job.solution(new double[] {9, 9});
    job.solution(new double[] {2, 1});
    job.incumbent(14);
    job.solution(new double[] {1, 1});
    job.log("searching\n");
    String then = job.options().parameters().getOrDefault("then", "finish");
    switch (then) {
      case "abort" -> {
        System.err.println("\n#  SIGSEGV (0xb) at pc=0x7f, pid=1\n# Problematic frame:");
        System.err.println("# C  [libhighs.so+0x85]\nEnvironment Variables:\nKEY=open-sesame");
        Runtime.getRuntime().halt(134);
      }
      case "refuse" ->
          throw new SolveRefusedException(
              job.model().variableName(1) + " in " + job.model().rowName(0));
      case "hang", "wait" -> {
        while (then.equals("hang") || !job.shouldStop()) {
          LockSupport.parkNanos(1_000_000);
        }
        return Outcome.of(Ending.INTERRUPTED).withValues(new double[] {3, 0});
      }
      default -> {}
    }
    return Outcome.of(Ending.SOLVED).withValues(new double[] {3, 0}).withBound(12);
  }
}
