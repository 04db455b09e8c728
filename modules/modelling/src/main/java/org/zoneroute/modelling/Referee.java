package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts candidates before a model's lazy constraints, and keeps the rows that they state and the
 * best candidate that they accept. Thread-safe, and calls the user's code one call at a time.
 */
final class Referee {
  private final Model model;
  private final boolean relaxed;
  private final Set<Object> known = new HashSet<>();

  /** The rows that are not in the model yet, since a solve is reading it. */
  private final List<StatedRow> pending = new ArrayList<>();

  private volatile double @Nullable [] best;
  private volatile @Nullable Throwable failure;
  private volatile boolean rejectedAny;
  private double @Nullable [] lastAccepted;

  Referee(Model model, boolean relaxed) {
    this.model = model;
    this.relaxed = relaxed;
  }

  /**
   * Returns the stated rows that a solution of the model breaks: none if it is accepted, and also
   * none once a callback has thrown. Never throws, as it may be called from native code.
   */
  synchronized List<StatedRow> judge(double[] values) {
    List<StatedRow> broken = brokenAmong(pending, values);
    if (failure == null
        && broken.isEmpty()
        && !Arrays.equals(values, lastAccepted)
        && !Arrays.equals(values, best)) {
      try {
        broken = consult(values);
      } catch (Throwable thrown) { // Other languages on the JVM throw checked exceptions freely.
        failure = thrown;
      }
    }
    rejectedAny |= !broken.isEmpty();
    return broken;
  }

  private List<StatedRow> consult(double[] values) {
    Candidate candidate = new Candidate(model, values);
    try {
      model.lazy.forEach(constraints -> constraints.check(candidate));
    } finally {
      candidate.close();
    }
    List<StatedRow> added = new ArrayList<>();
    for (Candidate.Row row : candidate.rows()) {
      StatedRow stated = new StatedRow(model, row, relaxed);
      if (known.add(stated.meaning())) {
        added.add(stated);
      }
    }
    pending.addAll(added);
    // A callback may state a row that a candidate it has accepted breaks.
    double[] kept = best;
    if (kept != null && !brokenAmong(added, kept).isEmpty()) {
      kept = null;
    }
    List<StatedRow> broken = brokenAmong(added, values);
    lastAccepted = broken.isEmpty() ? values : null;
    Goal goal = model.goal();
    if (broken.isEmpty()
        && (kept == null
            || goal.isBetter(goal.expression().valueAt(values), goal.expression().valueAt(kept)))) {
      kept = values;
    }
    best = kept;
    return broken;
  }

  private static List<StatedRow> brokenAmong(List<StatedRow> rows, double[] values) {
    return rows.stream().filter(row -> row.isBrokenBy(values)).toList();
  }

  /** Adds the pending rows to the model, between two solves, and returns their number. */
  synchronized int addPendingRows() {
    int count = pending.size();
    pending.forEach(row -> row.source.addTo(model));
    pending.clear();
    rejectedAny = false;
    return count;
  }

  /** Returns whether a candidate has been rejected since rows were last added. */
  boolean rejectedAny() {
    return rejectedAny;
  }

  /** Returns the best accepted candidate that keeps every stated row, if there is one. */
  double @Nullable [] best() {
    return best;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** Throws what a callback threw, if one did. */
  void rethrow() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw new SolverFailedException("A lazy constraint threw " + thrown, thrown);
    }
  }
}
