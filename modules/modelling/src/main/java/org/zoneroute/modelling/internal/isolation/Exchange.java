package org.zoneroute.modelling.internal.isolation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.internal.isolation.Reply.Kind;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** One job in a solver's process, as the parent sees it: replies become calls on the job. */
final class Exchange {
  /** How a model that has crossed the pipe names its variables and rows. */
  private static final Pattern POSITION = Pattern.compile("<(variable|row) (\\d{1,9})>");

  private final SolverProcess process;
  private final String solver;
  private final Job job;
  private double @Nullable [] values;
  private double @Nullable [] duals;
  private boolean killed;

  Exchange(SolverProcess process, String solver, Job job) {
    this.process = process;
    this.solver = solver;
    this.job = job;
  }

  /** Whether the process did not stop in time, and so was killed. */
  boolean killedProcess() {
    return killed;
  }

  /** Sends the job and waits for its outcome, but only briefly once it should have stopped. */
  Outcome run() {
    process.send(new Request(job));
    process.send(job.model());
    while (!job.shouldStop()) {
      Outcome outcome = receive();
      if (outcome != null) {
        return outcome;
      }
    }
    process.send(ChildMain.STOP);
    Outcome outcome = receiveDuringGrace();
    if (outcome != null) {
      return outcome;
    }
    killed = true;
    process.kill();
    job.warn(solver + " did not stop when asked to, so its process was ended");
    outcome = receiveDuringGrace();
    return outcome == null ? Outcome.of(Ending.INTERRUPTED) : outcome;
  }

  private @Nullable Outcome receiveDuringGrace() {
    long start = System.nanoTime();
    Outcome outcome = null;
    while (outcome == null && System.nanoTime() - start < SolverProcess.GRACE.toNanos()) {
      outcome = receive();
    }
    return outcome;
  }

  /** Handles the next reply, if one comes soon. Returns the outcome if that was the last. */
  private @Nullable Outcome receive() {
    Reply reply = process.poll();
    if (reply == null) {
      return null;
    }
    switch (reply.kind()) {
      case LOADED -> job.loaded();
      case LOG -> job.log(reply.text());
      case WARNING -> job.warn(withNames(reply.text()));
      case PARAMETER -> job.parameter(reply.text(), reply.texts().get(1));
      case INCUMBENT -> job.incumbent(reply.numbers()[0]);
      case BOUND -> job.bound(reply.numbers()[0]);
      case SOLUTION -> job.solution(reply.numbers());
      case FINAL_VALUES -> values = reply.numbers();
      case DUALS -> duals = reply.numbers();
      case REFUSED -> throw new SolveRefusedException(withNames(reply.text()));
      case UNAVAILABLE -> throw new SolverUnavailableException(reply.text());
      case FAILED -> throw new SolverFailedException(withNames(reply.text()));
      case READY, OUTCOME, ENDED -> {}
    }
    if (reply.kind() == Kind.ENDED) {
      if (!killed) {
        throw process.crash(solver, reply);
      }
      return Outcome.of(Ending.INTERRUPTED);
    }
    return reply.kind() == Kind.OUTCOME ? outcome(reply) : null;
  }

  private Outcome outcome(Reply reply) {
    Outcome outcome = Outcome.of(Ending.valueOf(reply.text())).withBound(reply.numbers()[0]);
    outcome = values == null ? outcome : outcome.withValues(values);
    return duals == null ? outcome : outcome.withDuals(duals);
  }

  private String withNames(String message) {
    return POSITION
        .matcher(message)
        .replaceAll(
            match -> {
              int index = Integer.parseInt(match.group(2));
              boolean row = match.group(1).equals("row");
              if (index >= (row ? job.model().rowCount() : job.model().variableCount())) {
                return "$0";
              }
              return Matcher.quoteReplacement(
                  row ? job.model().rowName(index) : job.model().variableName(index));
            });
  }
}
