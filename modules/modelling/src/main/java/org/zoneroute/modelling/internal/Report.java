package org.zoneroute.modelling.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.zoneroute.modelling.TracePoint;

/** A verdict, with the account of how it was reached. */
public record Report(
    Verdict verdict,
    List<TracePoint> trace,
    Duration loadTime,
    Duration solveTime,
    Map<String, String> parameters,
    List<String> warnings) {}
