package org.zoneroute.experiments.internal.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.zoneroute.problem.InvalidInputException;

/** Slurm's command line tools. */
public final class Cluster {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "TIMEOUT");

  /** Runs a command and gives what it printed. */
  interface Tools {
    String call(List<String> command) throws IOException, InterruptedException;
  }

  private final Tools tools;
  private final List<String> userOptions;

  public Cluster(List<String> userOptions) {
    this(Cluster::execute, userOptions);
  }

  Cluster(Tools tools, List<String> userOptions) {
    this.tools = tools;
    this.userOptions = userOptions;
  }

  /** The most tasks that one array may have. */
  int arrayLimit() throws IOException, InterruptedException {
    Matcher limits = ARRAY_LIMIT.matcher(query("scontrol", "show", "config"));
    int limit = limits.results().mapToInt(m -> Integer.parseInt(m.group(1))).min().orElse(1000);
    if (limit == 0) {
      throw new InvalidInputException(
          "this cluster allows no job arrays (MaxArraySize is 0); run without --slurm inside one job");
    }
    return limit;
  }

  /** The names of this user's jobs that are waiting or running. */
  Set<String> activeJobs() throws IOException, InterruptedException {
    return query("squeue", "--me", "--all", "--noheader", "--states=all", "--format=%T %j")
        .lines()
        .map(line -> line.strip().split(" ", 2))
        .filter(fields -> fields.length == 2 && !ENDED.contains(fields[0]))
        .map(fields -> fields[1])
        .collect(Collectors.toSet());
  }

  /** Submits a script; the user's options come after the defaults, and so override them. */
  void submit(List<String> defaults, List<String> rest) throws IOException, InterruptedException {
    // sbatch refuses --mem beside --mem-per-cpu instead of letting the later one win.
    boolean ownMemory = userOptions.stream().anyMatch(o -> o.matches("--mem(=|-per-).*"));
    List<String> command = new ArrayList<>(List.of("sbatch"));
    defaults.stream().filter(o -> !(ownMemory && o.startsWith("--mem="))).forEach(command::add);
    command.addAll(userOptions);
    command.addAll(rest);
    tools.call(command);
  }

  /** Asks the same cluster that the jobs go to. */
  private String query(String tool, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(tool));
    userOptions.stream().filter(o -> o.matches("--clusters?=.*|-M.+")).forEach(command::add);
    command.addAll(List.of(arguments));
    return tools.call(command);
  }

  private static String execute(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A filter such as SQUEUE_PARTITION would hide our jobs, and they would be submitted twice.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot start "
              + command.get(0)
              + "; use --slurm on a machine that has Slurm's commands on its PATH",
          e);
    }
    try (var out = process.getInputStream()) {
      process.getOutputStream().close();
      String text = new String(out.readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new InvalidInputException(
            "%s failed: %s. Jobs already submitted go on, and the same command takes them up again"
                .formatted(command.get(0), text.strip()));
      }
      return text;
    } finally {
      process.destroy();
    }
  }
}
