package org.zoneroute.experiments.internal.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.zoneroute.experiments.internal.store.Credentials;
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
  private final Map<String, String> environment;

  public Cluster(List<String> userOptions, Credentials credentials) {
    this(command -> execute(command, credentials), userOptions, environment(credentials));
  }

  Cluster(Tools tools, List<String> userOptions, Map<String, String> environment) {
    this.tools = tools;
    this.userOptions = userOptions;
    this.environment = environment;
  }

  private static Map<String, String> environment(Credentials credentials) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.putAll(credentials.environment());
    return environment;
  }

  /** The clusters that new jobs may go to, with commas between them. Empty for the local one. */
  String destination() {
    return setting("--clusters?=|-M", "SBATCH_CLUSTERS", "SLURM_CLUSTERS");
  }

  /** What sbatch takes for a setting: the user's last option, or else a variable, or nothing. */
  private String setting(String option, String... variables) {
    return userOptions.stream()
        .filter(given -> given.matches("(?s)(" + option + ").+"))
        .reduce((first, second) -> second)
        .map(given -> given.replaceFirst(option, ""))
        .or(
            () ->
                Arrays.stream(variables)
                    .map(name -> environment.getOrDefault(name, ""))
                    .filter(value -> !value.isEmpty())
                    .findFirst())
        .orElse("");
  }

  /** The most tasks that one array may have, wherever it goes. */
  int arrayLimit() throws IOException, InterruptedException {
    // scontrol asks one cluster at a time. For "all", the local one must stand for the others.
    StringBuilder configs = new StringBuilder();
    for (String cluster : destination().split(",", -1)) {
      configs.append(query(cluster.equals("all") ? "" : cluster, "scontrol", "show", "config"));
    }
    Matcher limits = ARRAY_LIMIT.matcher(configs);
    int limit = limits.results().mapToInt(m -> Integer.parseInt(m.group(1))).min().orElse(1000);
    if (limit == 0) {
      throw new InvalidInputException(
          "this cluster allows no job arrays (MaxArraySize is 0); run without --slurm inside one job");
    }
    return limit;
  }

  /** The names of this user's jobs that are waiting or running at a {@link #destination()}. */
  Set<String> activeJobs(String destination) throws IOException, InterruptedException {
    return query(
            destination, "squeue", "--me", "--all", "--noheader", "--states=all", "--format=%T %j")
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
    if (!destination().isEmpty()) {
      command.add("--clusters=" + destination());
    }
    // A list of variables, or NONE, keeps all others from the job.
    String exported = setting("--export=", "SBATCH_EXPORT");
    if (environment.containsKey(Credentials.VARIABLE) && !exported.matches("(?si)|ALL(,.*)?")) {
      String others = exported.matches("(?i)NONE|NIL") ? "" : exported + ",";
      command.add("--export=" + others + Credentials.VARIABLE);
    }
    command.addAll(rest);
    tools.call(command);
  }

  private String query(String clusters, String tool, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(tool));
    if (!clusters.isEmpty()) {
      command.add("--clusters=" + clusters);
    }
    command.addAll(List.of(arguments));
    return tools.call(command);
  }

  private static String execute(List<String> command, Credentials credentials)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A filter such as SQUEUE_PARTITION would hide our jobs, and they would be submitted twice.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    // The tools differ in which of these they read, so each is told its clusters by an option.
    builder.environment().keySet().removeAll(Set.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS"));
    builder.environment().putAll(credentials.environment());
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
