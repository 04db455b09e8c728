package org.zoneroute.experiments;

import java.util.List;
import java.util.regex.Pattern;
import org.zoneroute.problem.InvalidInputException;

/**
 * How to hand a comparison to Slurm. Immutable.
 *
 * @param sbatch arguments for {@code sbatch}, such as {@code --partition=short}; each is passed as
 *     it is, through no shell, and overrides the time, memory and CPUs that are asked for otherwise
 * @param await whether to wait until the jobs have left the queue
 */
public record SlurmOptions(List<String> sbatch, boolean await) {
  private static final Pattern RESERVED =
      Pattern.compile(
          "--(array|job-name|chdir|output|error|wrap|wait|test-only)(=.*)?|-[aJDoeW].*",
          Pattern.DOTALL);

  /** Refuses the options by which the comparison finds its jobs and their logs again. */
  public SlurmOptions {
    sbatch = List.copyOf(sbatch);
    for (String option : sbatch) {
      if (RESERVED.matcher(option).matches()) {
        throw new InvalidInputException(
            "the sbatch option "
                + option
                + " would keep the comparison from finding its jobs; leave it out");
      }
      if (!option.startsWith("-")) {
        throw new InvalidInputException(
            "\""
                + option
                + "\" is not an sbatch option; write each as one word, such as --partition=short");
      }
    }
  }
}
