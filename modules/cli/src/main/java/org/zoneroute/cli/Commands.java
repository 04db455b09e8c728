package org.zoneroute.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every command, in the order in which the help lists them. */
final class Commands {
  private Commands() {}

  /** The command of this name, or all of them if there is none. */
  static List<Subcommand> matching(String name) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand::new);

    commands.put("bounds", BoundsCommand::new);

    commands.put("check", CheckCommand::new);

    commands.put("import", ImportCommand::new);

    commands.put("generate", GenerateCommand::new);

    commands.put("rackplan", RackplanCommand::new);

    commands.put("export", ExportCommand::new);

    commands.put("sequence", SequenceCommand::new);

    commands.put("replay", ReplayCommand::new);

    commands.put("study", StudyCommand::new);

    commands.put("compare", CompareCommand::new);

    commands.put("solvers", SolversCommand::new);

    commands.put("completion", CompletionCommand::new);
    Supplier<Subcommand> wanted = commands.get(name);
    return wanted == null
        ? commands.values().stream().map(Supplier::get).toList()
        : List.of(wanted.get());
  }
}
