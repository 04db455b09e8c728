package org.zoneroute.modelling.internal;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;

/** What the layer stands behind, after checking a backend's claims. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Verdict(
    Status status,
    StopReason stoppedBy,
    OptionalDouble objective,
    OptionalDouble bound,
    double @Nullable [] values,
    double @Nullable [] duals) {

  static Verdict without(Status status, StopReason stoppedBy) {
    return new Verdict(
        status, stoppedBy, OptionalDouble.empty(), OptionalDouble.empty(), null, null);
  }
}
