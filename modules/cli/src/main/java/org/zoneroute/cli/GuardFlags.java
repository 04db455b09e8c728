package org.zoneroute.cli;

import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import picocli.CommandLine.Option;

/** The options of {@code solve} that guard against a general solver's faults. */
final class GuardFlags {
  @Option(
      names = "--confirm",
      paramLabel = "SOLVER",
      description = "Have a second solver check a proof of optimality or infeasibility.")
  @Nullable String confirm;

  @Option(
      names = "--isolate",
      negatable = true,
      description =
          "Run the solver in a process of its own, which makes the time limit hard and a crash"
              + " harmless (default: for all but choco).")
  @Nullable Boolean isolate;

  /** Whether one of them asks for something that only a general solver has. */
  boolean needSolver() {
    return confirm != null || Boolean.TRUE.equals(isolate);
  }

  /** Adds them to a solver's options. A solver that is to run in this process is loaded at once. */
  SolveOptions apply(Solver solver, SolveOptions options) {
    Solver second = confirm == null ? null : Solvers.named(confirm);
    boolean anyNative = solver.isNative() || (second != null && second.isNative());
    boolean isolated = isolate == null ? anyNative : isolate;
    if (!isolated) {
      solver.version();
    }
    return (second == null ? options : options.withConfirmation(second)).withIsolation(isolated);
  }
}
