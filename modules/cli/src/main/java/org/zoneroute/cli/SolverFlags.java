package org.zoneroute.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveOptions;
import picocli.CommandLine.Option;

/** The options that mean the same for every solver. */
final class SolverFlags {
  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Stop after S seconds (default: 60).")
  double timeLimit = 60;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use N threads (default: all cores).")
  @Nullable Integer threads;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Set one of the solver's own parameters. May be repeated.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--log", description = "Print the solver's log on stderr.")
  boolean log;

  SolveOptions toOptions(PrintWriter err) {
    SolveOptions options =
        SolveOptions.defaults().withTimeLimit(timeLimit).withParameters(parameters);
    options = threads == null ? options : options.withThreads(threads);
    return log ? options.withLog(err::println) : options;
  }
}
