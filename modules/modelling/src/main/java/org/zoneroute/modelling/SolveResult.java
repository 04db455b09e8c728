package org.zoneroute.modelling;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.internal.Verdict;

/** What a solve found, why it stopped, and how it got there. Immutable and thread-safe. */
public final class SolveResult extends VariableValues {
  private final Model model;
  private final RowsSolved rows;
  private final String solver;
  private final String solverVersion;
  private final Duration buildTime;
  private final Report report;
  private final Verdict verdict;

  SolveResult(Model model, RowsSolved rows, String solver, String solverVersion, Report report) {
    this.model = model;
    this.rows = rows;
    this.solver = solver;
    this.solverVersion = solverVersion;
    this.buildTime = model.buildTime();
    this.report = report;
    this.verdict = report.verdict();
  }

  /** Returns what was found. */
  public Status status() {
    return verdict.status();
  }

  /** Returns why the solve stopped. */
  public StopReason stoppedBy() {
    return verdict.stoppedBy();
  }

  /** Returns what a second solver made of the proof, if one was asked. */
  public Confirmation confirmation() {
    return report.confirmation();
  }

  /** Returns whether a second solver proved the same. */
  public boolean isConfirmed() {
    return confirmation() == Confirmation.CONFIRMED;
  }

  /** Returns whether there is a solution to read values from. */
  public boolean hasSolution() {
    return status().hasSolution();
  }

  /** Returns the solution's first objective, offset included, as recomputed from its values. */
  public OptionalDouble objective() {
    return verdict.objective();
  }

  /** Returns the value that no solution can beat, if one was proven. */
  public OptionalDouble bound() {
    return verdict.bound();
  }

  /** Returns |objective - bound| over the larger of their magnitudes, if both are known. */
  public OptionalDouble gap() {
    return TracePoint.gap(objective(), bound());
  }

  @Override
  Model model() {
    return model;
  }

  @Override
  double[] array() {
    double[] values = verdict.values();
    if (values == null) {
      throw new IllegalStateException("There is no solution to read: " + this);
    }
    return values;
  }

  /**
   * Returns the objective's change per unit rise of the constraint's binding limit.
   *
   * @throws IllegalStateException unless duals were asked for and the status is optimal
   */
  public double dual(Constraint constraint) {
    double[] duals = verdict.duals();
    if (duals == null) {
      throw new IllegalStateException(
          "Duals need withDuals(true) and an optimal solution: " + this);
    }
    int row = rows.position(constraint);
    if (row < 0) {
      throw new IllegalArgumentException(
          constraint.name() + " is not in the model that was solved");
    }
    if (!constraint.isLinear()) {
      throw new IllegalArgumentException(constraint.name() + " has no dual, as it is not linear");
    }
    return duals[row];
  }

  /** Returns the incumbents and bounds over time. The last point is the result's own. */
  public List<TracePoint> trace() {
    return report.trace();
  }

  /** Returns the time from the model's creation to its last variable, constraint or objective. */
  public Duration buildTime() {
    return buildTime;
  }

  /** Returns the time spent handing the model to the solver. */
  public Duration loadTime() {
    return report.loadTime();
  }

  /** Returns the time spent searching and rechecking. */
  public Duration solveTime() {
    return report.solveTime();
  }

  /** Returns the solver's name. */
  public String solver() {
    return solver;
  }

  /** Returns the solver's version. */
  public String solverVersion() {
    return solverVersion;
  }

  /** Returns every native parameter that was set, sorted by name. */
  public Map<String, String> parameters() {
    return report.parameters();
  }

  /** Returns what could not be honoured, and any claim of the solver that was rejected. */
  public List<String> warnings() {
    return report.warnings();
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(solver + ": " + status().label() + " (" + stoppedBy().label() + ")");
    objective().ifPresent(value -> text.append(", objective ").append(Decimals.text(value)));
    bound().ifPresent(value -> text.append(", bound ").append(Decimals.text(value)));
    text.append(isConfirmed() ? ", confirmed" : "");
    warnings().forEach(warning -> text.append("; ").append(warning));
    return text.toString();
  }
}
