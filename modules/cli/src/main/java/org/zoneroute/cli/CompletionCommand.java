package org.zoneroute.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print the tab completion script for bash and zsh.",
    description = "Load it with: source <(zoneroute completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("zoneroute", Main.commandLine("")));
    return DONE;
  }
}
