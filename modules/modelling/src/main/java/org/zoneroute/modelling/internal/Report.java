package org.zoneroute.modelling.internal;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.zoneroute.modelling.Confirmation;
import org.zoneroute.modelling.TracePoint;

/** A verdict, with the account of how it was reached. */
public record Report(
    Verdict verdict,
    List<TracePoint> trace,
    Duration loadTime,
    Duration solveTime,
    Map<String, String> parameters,
    List<String> warnings,
    Confirmation confirmation) {
  /** The same report with another verdict, and the trace that leads to it. */
  public Report withVerdict(Verdict other, List<TracePoint> points) {
    return new Report(other, points, loadTime, solveTime, parameters, warnings, confirmation);
  }

  /** The same report with further warnings. */
  public Report withWarnings(Collection<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Report(verdict, trace, loadTime, solveTime, parameters, all, confirmation);
  }
}
