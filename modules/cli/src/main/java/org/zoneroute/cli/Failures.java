package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.replay.StuckException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit code. */
final class Failures {
  private Failures() {}

  private record Failure(int code, String message) {}

  static int reportUsage(ParameterException error) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && !(error instanceof UnmatchedArgumentException)) {
      command.usage(err);
    } else {
      err.println("zoneroute: " + error.getMessage());
      UnmatchedArgumentException.printSuggestions(error, err);
      err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    }
    return Subcommand.BAD_INPUT;
  }

  static int report(Throwable error, CommandLine command) {
    Failure failure = explain(error instanceof UncheckedIOException io ? cause(io) : error);
    failure
        .message()
        .lines()
        .forEach(line -> command.getErr().println("zoneroute: " + TextTable.printable(line)));
    ParseResult parsed = command.getParseResult();
    if (parsed != null && parsed.originalArgs().contains("--debug")) {
      error.printStackTrace(command.getErr());
    }
    return failure.code();
  }

  private static Throwable cause(Throwable error) {
    return error.getCause() == null ? error : error.getCause();
  }

  private static Failure explain(Throwable error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof NoSuchFileException) {
      return new Failure(
          Subcommand.BAD_INPUT, message + ": no such file or folder; check the path");
    }
    if (error instanceof AccessDeniedException) {
      return new Failure(Subcommand.BAD_INPUT, message + ": permission denied");
    }
    if (error instanceof IllegalArgumentException || error instanceof IOException) {
      return new Failure(Subcommand.BAD_INPUT, message);
    }
    if (error instanceof SolverUnavailableException) {
      return new Failure(Subcommand.SOLVER_UNAVAILABLE, message);
    }
    if (error instanceof SolverFailedException || error instanceof StuckException) {
      return new Failure(Subcommand.FAILED, message);
    }
    if (error instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          Subcommand.BAD_INPUT,
          "this does not fit in %d MB of memory; give Java more, as in JAVA_OPTS=-Xmx%dm"
              .formatted(megabytes, 4 * megabytes));
    }
    return new Failure(Subcommand.FAILED, error + " (--debug shows where)");
  }
}
