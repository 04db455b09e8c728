package org.zoneroute.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solvers",
    header = "List the solvers, and what each can do.",
    description =
        "Loads each solver, and shows its version and capabilities, or why it is missing and how to add it.")
final class SolversCommand extends Subcommand {
  private static final int WIDTH = 80;

  @Option(
      names = "--test",
      description =
          "Solve the example on each solver, in a process of its own, and say which work.")
  boolean test;

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  @Override
  public Integer call() throws IOException {
    return test ? test() : list();
  }

  private int test() throws IOException {
    SolverTrials trials;
    try (Progress progress = progress("testing")) {
      trials = new SolverTrials(Solvers.all(), progress);
    }
    if (json) {
      trials.json().print(out());
    } else {
      trials.print(out());
      trials.problems().forEach(this::printParagraph);
    }
    return trials.passed() ? DONE : FAILED;
  }

  private int list() throws IOException {
    Map<Solver, Optional<String>> problems = new LinkedHashMap<>();
    Solvers.all().forEach(solver -> problems.put(solver, solver.whyUnavailable()));
    if (json) {
      List<Json> entries = new ArrayList<>();
      problems.forEach((solver, problem) -> entries.add(entry(solver, problem)));
      new Json().put("solvers", entries).print(out());
      return DONE;
    }
    List<Solver> available =
        Solvers.all().stream()
            .filter(solver -> problems.getOrDefault(solver, Optional.empty()).isEmpty())
            .toList();
    TextTable versions = new TextTable();
    available.forEach(
        solver -> versions.row(solver.name(), solver.version(), solver.description()));
    versions.print(out());
    out().println();
    capabilities(available).print(out());
    problems.values().forEach(problem -> problem.ifPresent(this::printParagraph));
    return DONE;
  }

  private static Json entry(Solver solver, Optional<String> problem) {
    return new Json()
        .put("name", solver.name())
        .put("description", solver.description())
        .put("available", problem.isEmpty())
        .put("version", problem.isEmpty() ? solver.version() : null)
        .put("capabilities", solver.capabilities().stream().map(Capability::label).toList())
        .put("problem", problem);
  }

  private static TextTable capabilities(List<Solver> solvers) {
    TextTable table = new TextTable().row(cells("", solvers, Solver::name));
    for (Capability capability : Capability.values()) {
      table.row(
          cells(capability.label(), solvers, solver -> solver.supports(capability) ? "yes" : "-"));
    }
    return table;
  }

  private static Object[] cells(String label, List<Solver> solvers, Function<Solver, String> cell) {
    return Stream.concat(Stream.of(label), solvers.stream().map(cell)).toArray();
  }

  private void printParagraph(String text) {
    out().println();
    out()
        .print(
            TextTable.printable(text)
                .replaceAll("(.{1," + WIDTH + "}|\\S+)(?: |$)", "$1" + System.lineSeparator()));
  }
}
