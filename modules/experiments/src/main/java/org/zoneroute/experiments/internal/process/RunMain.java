package org.zoneroute.experiments.internal.process;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.worker.Worker;
import org.zoneroute.modelling.internal.process.Lifeline;
import org.zoneroute.modelling.internal.process.ResidentMemory;

/** The entry point of a run's process. */
public final class RunMain {
  static final String SPEC = "spec.bin";
  static final String ANSWER = "answer.bin";

  /** What the process hands back, with what it had used by then. */
  record Answer(Outcome outcome, double cpuSeconds, double peakMemoryMb) implements Serializable {}

  private RunMain() {}

  /** Takes the attempt's folder and the instance's file. */
  public static void main(String[] args) throws IOException {
    Lifeline.hold();
    Path attempt = Path.of(args[0]);
    RunSpec spec = Handover.read(attempt.resolve(SPEC), RunSpec.class);
    Outcome outcome = Worker.perform(spec, Path.of(args[1]), attempt);
    ProcessHandle self = ProcessHandle.current();
    Handover.write(
        attempt.resolve(ANSWER),
        new Answer(outcome, Supervisor.cpuSeconds(self), ResidentMemory.peak(self.pid())));
    // Threads that a solver left behind must not keep the process until its deadline.
    Runtime.getRuntime().halt(0);
  }
}
