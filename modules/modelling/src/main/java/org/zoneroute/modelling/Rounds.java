package org.zoneroute.modelling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.internal.Verdict;

/** The account of several solves that the user sees as one: its clock, trace and warnings. */
final class Rounds {
  final Budget budget;
  private final SolveOptions options;
  private final Goal goal;
  private final List<TracePoint> trace = new ArrayList<>();
  private final Map<String, String> parameters = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Duration loadTime = Duration.ZERO;
  private int count;

  Rounds(SolveOptions options, Goal goal) {
    this.options = options;
    this.goal = goal;
    budget = new Budget(options);
  }

  /** Adds a finished solve. After the first, a warm start is ours, and no concern of the user. */
  void add(Report round) {
    round.warnings().stream()
        .filter(warning -> count == 0 || !warning.contains("warm start"))
        .forEach(warnings::add);
    parameters.putAll(round.parameters());
    loadTime = loadTime.plus(round.loadTime());
    count++;
  }

  /** Takes over the trace of a solve that began with these rounds, and whose listener was told. */
  synchronized void adoptTrace(Report round) {
    trace.addAll(round.trace());
  }

  int count() {
    return count;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void log(String line) {
    options.log().ifPresent(log -> log.accept(line));
  }

  /** Records a point and tells the listener, unless nothing has changed. */
  synchronized void progress(OptionalDouble objective, OptionalDouble bound) {
    TracePoint last = trace.isEmpty() ? null : trace.get(trace.size() - 1);
    if (last == null
        ? objective.isPresent() || bound.isPresent()
        : !last.objective().equals(objective) || !last.bound().equals(bound)) {
      trace.add(announce(objective, bound));
    }
  }

  /** Ends the trace with the verdict, and drops the points that claimed more than it does. */
  synchronized Report finish(Verdict verdict, Confirmation confirmation) {
    TracePoint last = announce(verdict.objective(), verdict.bound());
    return new Report(
        verdict,
        goal.traceUpTo(last, trace),
        loadTime,
        budget.elapsed().minus(loadTime),
        Collections.unmodifiableMap(parameters),
        List.copyOf(warnings),
        confirmation);
  }

  /** For a verdict that rests on no claim that the second solver has seen. */
  Report finishUnconfirmed(Verdict verdict, boolean wanted) {
    if (wanted) {
      warn("not confirmed: the solve ended without a proof");
    }
    return finish(verdict, wanted ? Confirmation.UNDECIDED : Confirmation.NOT_ASKED);
  }

  private TracePoint announce(OptionalDouble objective, OptionalDouble bound) {
    TracePoint point = new TracePoint(budget.elapsed(), objective, bound);
    options.listener().ifPresent(listener -> listener.accept(point));
    return point;
  }
}
