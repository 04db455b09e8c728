package org.zoneroute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code zoneroute} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(args, writer(System.out), writer(System.err)));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
    try {
      return line.execute(args);
    } catch (OutOfMemoryError | LinkageError error) {
      return Failures.report(error, line);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * The parser. Reflecting on a command is slow, so it knows just the wanted one if that exists.
   */
  static CommandLine commandLine(String wanted) {
    CommandSpec spec = CommandSpec.create().name("zoneroute").mixinStandardHelpOptions(true);
    String version = Main.class.getPackage().getImplementationVersion();
    spec.version("ZoneRoute " + Objects.requireNonNullElse(version, "(unpackaged)"));
    spec.usageMessage()
        .description("Order routing in zone picking warehouses, with proven bounds.")
        .footer(
            "%nStart with `zoneroute solve week1`; `zoneroute COMMAND --help` says more.",
            "Exit codes: 0 done; 1 no solution, or a failed check; 2 bad usage or input;",
            "3 solver unavailable.");
    CommandLine line = new CommandLine(spec);
    Commands.matching(wanted).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setParameterExceptionHandler((error, args) -> Failures.reportUsage(error))
        .setExecutionExceptionHandler((error, command, parsed) -> Failures.report(error, command));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }
}
