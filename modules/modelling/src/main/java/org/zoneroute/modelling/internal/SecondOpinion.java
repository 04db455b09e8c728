package org.zoneroute.modelling.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.zoneroute.modelling.Confirmation;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.spi.Backend;

/**
 * Asks a second solver for anything better than a claimed optimum, or for any solution of a model
 * called infeasible. It gets the same model, with the claimed solution as the one to beat, and what
 * is left of the time. A row that demanded a better objective would need a margin, and could itself
 * be badly scaled.
 */
final class SecondOpinion {
  private final String name;
  private final SolveOptions options;
  private final long start;
  private final CheckedSolve solve;

  /** Refuses a model that the second solver cannot take, before the first spends time on it. */
  SecondOpinion(Backend second, Model model, SolveOptions options, long start) {
    name = second.name();
    this.options = options;
    this.start = start;
    solve = new CheckedSolve(second, model, options.forAnotherSolver(), start, SolutionHooks.NONE);
    try {
      solve.admit();
    } catch (SolveRefusedException e) {
      throw new SolveRefusedException(name + " cannot confirm this solve: " + e.getMessage());
    }
  }

  /** Returns the first solver's report, as it stands after the second has had its say. */
  Report on(String first, Report report) {
    Verdict claim = report.verdict();
    if (claim.stoppedBy() != StopReason.COMPLETED) {
      return undecided(report, first + " proved nothing for " + name + " to confirm");
    }
    if (claim.values() != null) {
      solve.startFrom(claim.values());
    }
    Report second;
    try {
      second = solve.run();
    } catch (SolveRefusedException | SolverFailedException e) {
      return undecided(report, String.valueOf(e.getMessage()));
    }
    Verdict found = second.verdict();
    if (disproves(claim)) {
      return refuted(first, report, found);
    }
    if (found.status() == claim.status()) {
      return amended(report, claim, report.trace(), Confirmation.CONFIRMED, List.of());
    }
    List<String> account = new ArrayList<>(List.of(name + " ended " + describe(found)));
    account.addAll(second.warnings());
    return undecided(report, String.join("; ", account));
  }

  /** Only a rechecked solution disproves a claim; the second solver's word does not. */
  private boolean disproves(Verdict claim) {
    return claim.status() == Status.INFEASIBLE
        ? solve.hasSolution()
        : claim.status() == Status.OPTIMAL && solve.beats(claim.objective().orElseThrow());
  }

  /** The two disagree, so not even the second's proof is reported: only its solution. */
  private Report refuted(String first, Report report, Verdict found) {
    Verdict kept = solve.unproven(StopReason.NUMERICAL, OptionalDouble.empty());
    List<TracePoint> trace = new ArrayList<>();
    for (TracePoint point : report.trace()) {
      if (point.objective().isPresent()) {
        trace.add(new TracePoint(point.elapsed(), point.objective(), OptionalDouble.empty()));
      }
    }
    TracePoint last = new TracePoint(elapsed(), kept.objective(), kept.bound());
    trace.add(last);
    options.listener().ifPresent(listener -> listener.accept(last));
    OptionalDouble claimed = report.verdict().objective();
    String warning =
        "withdrew the claim of %s that %s: %s found a solution with objective %s, and ended %s"
            .formatted(
                first,
                claimed.isPresent()
                    ? Decimals.text(claimed.getAsDouble()) + " is optimal"
                    : "the model is infeasible",
                name,
                Decimals.text(kept.objective().orElseThrow()),
                describe(found));
    return amended(report, kept, trace, Confirmation.REFUTED, List.of(warning));
  }

  private Report undecided(Report report, String why) {
    List<String> warning = List.of("not confirmed: " + why);
    return amended(report, report.verdict(), report.trace(), Confirmation.UNDECIDED, warning);
  }

  private Report amended(
      Report report,
      Verdict verdict,
      List<TracePoint> trace,
      Confirmation confirmation,
      List<String> moreWarnings) {
    List<String> warnings = new ArrayList<>(report.warnings());
    warnings.addAll(moreWarnings);
    return new Report(
        verdict,
        List.copyOf(trace),
        report.loadTime(),
        elapsed().minus(report.loadTime()),
        report.parameters(),
        List.copyOf(warnings),
        confirmation);
  }

  private static String describe(Verdict verdict) {
    return verdict.status().label() + " (" + verdict.stoppedBy().label() + ")";
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
