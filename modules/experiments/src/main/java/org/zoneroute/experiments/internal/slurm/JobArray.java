package org.zoneroute.experiments.internal.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Folders;
import org.zoneroute.experiments.internal.store.Json;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.experiments.internal.store.StoredRun;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.modelling.internal.process.Jvm;

/**
 * One job array and its folder {@code slurm/NAME}, which holds the script, the tasks and Slurm's
 * logs. The job has the folder's name, so it is found again without a record of its id.
 */
record JobArray(Path folder, List<RunSpec> specs) {
  private static final String TASKS = "tasks.json";
  private static final String DESTINATION = "clusters.txt";
  private static final String SETTLED = "settled";
  private static final int SUPERVISOR_MB = 256;

  static JobArray create(Store store, List<RunSpec> specs) throws IOException {
    String name = "zoneroute-" + UUID.randomUUID().toString().substring(0, 13);
    Path folder = Files.createDirectories(store.folder().resolve("slurm").resolve(name));
    AtomicFile.writeString(folder.resolve("job.sh"), script());
    Json.write(folder.resolve(TASKS), specs);
    return new JobArray(folder, List.copyOf(specs));
  }

  static JobArray read(Path folder) throws IOException {
    return new JobArray(folder, List.of(Json.read(folder.resolve(TASKS), RunSpec[].class)));
  }

  /** The arrays that were not yet seen to have left the queue. */
  static List<JobArray> unsettled(Store store) throws IOException {
    List<JobArray> arrays = new ArrayList<>();
    for (Path folder : Folders.list(store.folder().resolve("slurm"))) {
      if (Files.exists(folder.resolve(TASKS)) && !Files.exists(folder.resolve(SETTLED))) {
        arrays.add(read(folder));
      }
    }
    return arrays;
  }

  static void hideSecrets(Store store) throws IOException {
    for (Path folder : Folders.list(store.folder().resolve("slurm"))) {
      if (Files.exists(folder.resolve(SETTLED))) {
        List<RunSpec> specs = read(folder).specs();
        List<RunSpec> hidden = specs.stream().map(RunSpec::withSecretsHidden).toList();
        if (!hidden.equals(specs)) {
          Json.write(folder.resolve(TASKS), hidden);
        }
      }
    }
  }

  /** No name from an instance or an experiment enters the script: tasks go by number. */
  private static String script() {
    List<String> options = List.of("-Xmx128m", "-XX:TieredStopAtLevel=1");
    String java =
        Jvm.command(options, TaskMain.class).stream()
            .map(JobArray::quote)
            .collect(Collectors.joining(" "));
    return "#!/bin/sh\nexec " + java + " \"$1\" \"$SLURM_ARRAY_TASK_ID\"\n";
  }

  static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  String name() {
    return folder.getFileName().toString();
  }

  Path partial() {
    return folder.resolve("partial");
  }

  /** Where it was sent, if that is recorded. A later call may have other options or variables. */
  Optional<String> destination() throws IOException {
    Path file = folder.resolve(DESTINATION);
    return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
  }

  /** Submits the array, with at most so many tasks running at once, or any number for 0. */
  void submit(Cluster cluster, int throttle) throws IOException, InterruptedException {
    List<RunSpec.Limits> limits = specs.stream().map(RunSpec::limits).toList();
    int threads = limits.stream().mapToInt(RunSpec.Limits::threads).max().orElseThrow();
    int memory = limits.stream().mapToInt(RunSpec.Limits::memoryMb).max().orElseThrow();
    double deadline = limits.stream().mapToDouble(RunSpec.Limits::deadline).max().orElseThrow();
    AtomicFile.writeString(folder.resolve(DESTINATION), cluster.destination() + "\n");
    cluster.submit(
        List.of(
            "--ntasks=1",
            "--cpus-per-task=" + threads,
            "--mem=" + (memory + SUPERVISOR_MB) + "M",
            "--time=" + ((long) Math.ceil(deadline / 60) + 2)),
        List.of(
            "--job-name=" + name(),
            "--array=0-" + (specs.size() - 1) + (throttle > 0 ? "%" + throttle : ""),
            "--chdir=" + folder,
            "--output=" + folder.toString().replace("%", "%%") + "/%a.log",
            folder.resolve("job.sh").toString(),
            folder.toString()));
  }

  /**
   * After the array has left the queue, stores a failure for each task that started and left no
   * result. A task that was cancelled or never started stays missing, to be submitted again.
   */
  void settle(Store store) throws IOException {
    for (int task = 0; task < specs.size(); task++) {
      Path log = folder.resolve(task + ".log");
      if (!store.holds(specs.get(task)) && Files.exists(log)) {
        storeFailure(store, specs.get(task), log);
      }
    }
    Folders.discard(partial());
    AtomicFile.writeString(folder.resolve(SETTLED), "");
  }

  private static void storeFailure(Store store, RunSpec spec, Path log) throws IOException {
    String text = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
    RunStatus status;
    if (text.contains("DUE TO TIME LIMIT")) {
      status = RunStatus.TIMEOUT;
    } else if (text.matches("(?si).*(oom.kill|exceeded (job )?memory limit).*")) {
      status = RunStatus.OUT_OF_MEMORY;
    } else if (text.contains(" CANCELLED AT ") || text.endsWith(TaskMain.STORED)) {
      return;
    } else {
      status = RunStatus.CRASH;
    }
    Path attempt = store.begin(store.partial());
    Files.copy(log, attempt.resolve(Store.LOG));
    String lastLine = text.substring(text.lastIndexOf('\n') + 1);
    Outcome outcome = Outcome.failure(status, "the Slurm task left no result: " + lastLine);
    StoredRun.Usage usage = new StoredRun.Usage("", "", "", spec.limits().timeLimit(), null, null);
    store.commit(attempt, new StoredRun(spec, outcome, usage));
  }
}
