package org.zoneroute.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share. A command parses, calls, prints, and returns its exit code. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVER_UNAVAILABLE = 3;

  static final String INSTANCE_HELP =
      "An instance file, or a built-in name: example, week1 ... week10.";

  @Spec private CommandSpec spec;

  @Option(names = "--debug", order = 998, description = "Show the stack trace of an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 999,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Starts a progress line, to be closed before anything is printed. */
  final Progress progress(String doing) {
    return new Progress(err(), doing);
  }

  /** Whether the user gave this option. */
  final boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  /** The exception to throw for options that do not go together. */
  final ParameterException usageError(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
