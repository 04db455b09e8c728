package org.zoneroute.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.problem.Seconds;

/** The best routing and the best bound of a run so far, and their trace. */
final class Standing {
  private final SolveOptions options;
  private final Allowance allowance;
  private final List<TracePoint> trace = new ArrayList<>();
  private Assignment best;
  private long bound;
  private String phase = "";

  Standing(Assignment first, long bound, SolveOptions options, Allowance allowance) {
    this.options = options;
    this.allowance = allowance;
    this.bound = bound;
    best = first.copy();
    announce();
  }

  /** The best routing, which must not be changed. */
  Assignment best() {
    return best;
  }

  long makespan() {
    return best.makespan();
  }

  long bound() {
    return bound;
  }

  void offer(Assignment candidate) {
    if (candidate.beats(best)) {
      boolean sooner = candidate.makespan() < makespan();
      best = candidate.copy();
      if (sooner) {
        announce();
      }
    }
  }

  void raiseBound(long proven) {
    if (proven > bound) {
      bound = proven;
      announce();
    }
  }

  boolean isWithinGap() {
    return (double) (makespan() - bound) <= options.gap() * (double) makespan();
  }

  /** Whether there is no need, or no time, to go on. */
  boolean isFinal() {
    return isWithinGap() || allowance.isOver();
  }

  /** Names the phase that the log's next lines belong to. */
  void enter(String phase) {
    this.phase = phase;
  }

  /** Logs the figures and the phase's name, with a note unless that is empty. */
  void log(String note) {
    options
        .log()
        .ifPresent(
            log ->
                log.accept(
                    String.format(
                        Locale.ROOT,
                        "%8.3f s  makespan %s  bound %s  work %s  %s",
                        allowance.elapsed().toNanos() / 1e9,
                        Seconds.format(makespan()),
                        Seconds.format(bound),
                        Seconds.format(best.totalWork()),
                        note.isEmpty() ? phase : phase + ": " + note)));
  }

  RoutingResult result(long[] prices) {
    announce();
    StopReason reason =
        allowance.reason().orElse(isWithinGap() ? StopReason.GAP_LIMIT : StopReason.STALL);
    return new RoutingResult(best.toRouting(), OptionalLong.of(bound), reason, trace, prices, null);
  }

  private void announce() {
    TracePoint point =
        new TracePoint(
            allowance.elapsed(),
            OptionalDouble.of(Seconds.of(makespan())),
            OptionalDouble.of(Seconds.of(bound)));
    trace.add(point);
    options.listener().ifPresent(listener -> listener.accept(point));
  }
}
