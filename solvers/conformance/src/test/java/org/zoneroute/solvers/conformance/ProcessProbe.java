package org.zoneroute.solvers.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.Solvers;

/** Runs in a JVM of its own, and writes what it saw of that process to a file. */
final class ProcessProbe {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final int SOLVES = 60;

  private ProcessProbe() {}

  /** Takes the file to write, then the solvers to try. */
  public static void main(String[] arguments) throws IOException {
    List<String> seen = new ArrayList<>();
    Solvers.all().forEach(Solver::capabilities);
    seen.add(
        "discovery loaded natives: "
            + Files.readString(Path.of("/proc/self/maps"))
                .matches("(?s).*lib(jniortools|jscip|Gurobi).*"));
    for (String name : List.of(arguments).subList(1, arguments.length)) {
      try {
        probe(Solvers.get(name), seen);
      } catch (SolverUnavailableException e) {
        seen.add(name + " unavailable: " + e.getMessage());
      }
    }
    Files.write(Path.of(arguments[0]), seen);
  }

  private static void probe(Solver solver, List<String> seen) {
    long handling = sigintHandling();
    Model model = Fixtures.small(solver);
    solver.solve(model, SolveOptions.defaults().withLog(line -> {}));
    solver.solve(Fixtures.endless(solver), SolveOptions.defaults().withTimeLimit(0.1));
    try {
      solver.solve(model, SolveOptions.defaults().withParameter("no_such_thing", "1"));
    } catch (SolveRefusedException expected) {
      seen.add(solver + " refused");
    }
    Model infeasible = Fixtures.small(solver);
    infeasible.require("greedy", infeasible.objective().atLeast(37));
    solver.solve(infeasible);
    if (solver.supports(Capability.INTEGER_VARIABLES)) {
      solver.solve(new RandomMip(RandomMip.TRICKY_SEED, 9).model(false));
    }
    long before = field("VmRSS", 10);
    for (int solve = 0; solve < SOLVES; solve++) {
      solver.solve(model, Fixtures.ONE_THREAD);
    }
    seen.add(solver + " leaked 0.5 MB a solve: " + (field("VmRSS", 10) - before > 512 * SOLVES));
    seen.add(solver + " changed SIGINT: " + (sigintHandling() != handling));
  }

  /** Whether signal 2 is caught, and whether it is ignored. */
  private static long sigintHandling() {
    return (field("SigCgt", 16) & 2) + 2 * (field("SigIgn", 16) & 2);
  }

  private static long field(String name, int radix) {
    try (Stream<String> lines = Files.lines(STATUS)) {
      String line = lines.filter(each -> each.startsWith(name + ":")).findFirst().orElseThrow();
      return Long.parseUnsignedLong(line.split("\\s+")[1], radix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
