package org.zoneroute.experiments;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a comparison's folder holds for its experiment. Immutable.
 *
 * @param rows the finished runs, in the order of {@code results.csv}
 * @param reused how many of them were stored before this call
 * @param missing how many runs are not finished, which only Slurm can leave
 * @param summary the summary table as text, headings first
 */
public record Results(List<Row> rows, int reused, int missing, List<List<String>> summary) {
  /** Copies the lists. */
  public Results {
    rows = List.copyOf(rows);
    summary = summary.stream().map(List::copyOf).toList();
  }

  /**
   * One run.
   *
   * @param instance the instance's name
   * @param solver the label of the solver or policy
   * @param seed the seed
   * @param status how the run ended
   * @param objective the value of its checked solution; a makespan is in seconds
   * @param bound its bound
   * @param gap the distance between the two, as a fraction
   * @param seconds the time to build, load and solve; for a failure, the process's lifetime
   * @param flags each claim of the run that a checked solution or its own recheck refutes
   * @param message the cause of a failure, or the solver's warnings
   */
  public record Row(
      String instance,
      String solver,
      int seed,
      RunStatus status,
      OptionalDouble objective,
      OptionalDouble bound,
      OptionalDouble gap,
      double seconds,
      List<String> flags,
      String message) {
    /** Copies the flags. */
    public Row {
      flags = List.copyOf(flags);
    }
  }
}
