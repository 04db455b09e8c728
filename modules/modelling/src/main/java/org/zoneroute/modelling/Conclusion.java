package org.zoneroute.modelling;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.internal.Verdict;

/**
 * What a method that solves many copies of a model has established about the model itself. The
 * method vouches for it: nothing here is checked again.
 */
public record Conclusion(
    Status status,
    StopReason stoppedBy,
    OptionalDouble bound,
    Confirmation confirmation,
    List<TracePoint> trace,
    Duration solveTime,
    List<String> warnings) {
  /** Copies the lists. */
  public Conclusion {
    trace = List.copyOf(trace);
    warnings = List.copyOf(warnings);
  }

  /**
   * Returns this as a result of the model.
   *
   * @param source a solve of a copy, which gives the solver's name and parameters, and the values
   *     if the status comes with a solution
   */
  public SolveResult about(Model model, SolveResult source) {
    boolean solved = status.hasSolution();
    OptionalDouble objective =
        solved ? OptionalDouble.of(source.value(model.objective())) : OptionalDouble.empty();
    Verdict verdict =
        new Verdict(
            status,
            stoppedBy,
            objective,
            status == Status.OPTIMAL ? objective : bound,
            solved ? Arrays.copyOf(source.array(), model.variableCount()) : null,
            null);
    Report report =
        new Report(
            verdict, trace, Duration.ZERO, solveTime, source.parameters(), warnings, confirmation);
    return new SolveResult(
        model, new RowsSolved(model), source.solver(), source.solverVersion(), report);
  }
}
