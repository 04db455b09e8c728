package org.zoneroute.experiments.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.experiments.Fixtures;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.SlurmOptions;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;

/** Against canned answers. The CI's check runs a real Slurm. */
class SlurmRunsTest {
  private final List<RunSpec> specs =
      IntStream.range(0, 5)
          .mapToObj(seed -> Fixtures.spec("a.json", "orp-apr", "cpsat", seed))
          .toList();
  private final List<List<String>> submitted = new ArrayList<>();
  private String config = "MaxArraySize            = 1001\n";
  private final Map<String, String> environment = new HashMap<>();
  private String state = "PENDING";
  private Store store;
  @TempDir Path folder;

  @BeforeEach
  void openStore() throws IOException {
    store = Store.open(folder);
  }

  private SlurmRuns runs(String... options) {
    return new SlurmRuns(store, new Cluster(this::answer, List.of(options), environment));
  }

  private String answer(List<String> command) {
    return switch (command.get(0)) {
      case "scontrol" -> clusters(command).equals("small") ? "MaxArraySize = 3\n" : config;
      case "squeue" ->
          submitted.stream()
              .filter(job -> clusters(job).equals(clusters(command)))
              .map(job -> state + " " + value(job, "--job-name=") + "\n")
              .collect(Collectors.joining());
      default -> {
        submitted.add(command);
        yield "Submitted batch job 1\n";
      }
    };
  }

  private static String clusters(List<String> command) {
    return command.stream()
        .filter(word -> word.startsWith("--clusters="))
        .reduce((first, last) -> last)
        .orElse("=")
        .split("=", -1)[1];
  }

  private static String value(List<String> command, String option) {
    return command.stream()
        .filter(word -> word.startsWith(option))
        .findFirst()
        .orElseThrow()
        .substring(option.length());
  }

  @Test
  void arraysKeepToTheLowerOfTheClustersTwoLimits() throws Exception {
    config =
        "MaxArraySize            = 4\nSchedulerParameters     = bf_continue,max_array_tasks=2\n";

    runs().submit(specs, 3);

    assertThat(submitted)
        .extracting(job -> value(job, "--array="))
        .containsExactly("0-1%3", "0-1%3", "0-0%3");
    assertThat(JobArray.unsettled(store))
        .flatExtracting(JobArray::specs)
        .containsExactlyInAnyOrderElementsOf(specs);
  }

  @Test
  void theUsersOptionsComeAfterTheDefaults() throws Exception {
    runs("--time=9", "--mem-per-cpu=2G", "--comment=two words").submit(specs, 0);

    assertThat(submitted.get(0))
        .containsSubsequence("--time=3", "--time=9", "--comment=two words", "--array=0-4")
        .noneMatch(word -> word.startsWith("--mem="));
    assertThatThrownBy(() -> new SlurmOptions(List.of("--array=1-2"), true))
        .hasMessageContaining("leave it out");
  }

  @Test
  void queuedRunsAreNotSubmittedTwice() throws Exception {
    runs().submit(specs.subList(0, 3), 0);
    runs().submit(specs, 0);
    runs().submit(specs, 0);

    assertThat(submitted).extracting(job -> value(job, "--array=")).containsExactly("0-2", "0-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SBATCH_CLUSTERS", "SLURM_CLUSTERS"})
  void runsQueuedOnAnotherClusterAreNotSubmittedTwiceWhateverLaterCallsSay(String variable)
      throws Exception {
    environment.put(variable, "east");
    runs().submit(specs, 0);
    runs().submit(specs, 0);
    runs("-Mwest").submit(specs, 0);
    environment.clear();
    runs().submit(specs, 0);

    assertThat(submitted).extracting(SlurmRunsTest::clusters).containsExactly("east");
  }

  @Test
  void anArrayWithoutARecordOfItsClusterIsSoughtWhereNewJobsGo() throws Exception {
    environment.put("SBATCH_CLUSTERS", "east");
    runs().submit(specs, 0);
    Files.delete(Path.of(value(submitted.get(0), "--chdir="), "clusters.txt"));
    runs().submit(specs, 0);

    assertThat(submitted).hasSize(1);
  }

  @Test
  void anOptionBeatsTheVariableAndArraysFitEachClusterThatItNames() throws Exception {
    environment.put("SBATCH_CLUSTERS", "east");
    runs("--cluster=large,small").submit(specs, 0);

    assertThat(submitted).extracting(job -> value(job, "--array=")).containsExactly("0-2", "0-1");
    assertThat(submitted).extracting(SlurmRunsTest::clusters).containsOnly("large,small");
  }

  @ParameterizedTest
  @CsvSource({"NONE, ZONEROUTE_SECRETS", "PATH, 'PATH,ZONEROUTE_SECRETS'", "ALL,", "'ALL,A=1',"})
  void secretsGetThroughWhereASiteExportsLess(String exported, String needed) throws Exception {
    environment.putAll(Map.of("SBATCH_EXPORT", exported, "ZONEROUTE_SECRETS", "hunter2"));
    runs().submit(specs, 0);

    assertThat(submitted.get(0))
        .noneMatch(word -> word.contains("hunter2"))
        .filteredOn(word -> word.startsWith("--export"))
        .isEqualTo(needed == null ? List.of() : List.of("--export=" + needed));
  }

  @Test
  void tasksThatTheReleaseListedWithTheirSecretsAreKnownAndLaterHidden() throws Exception {
    RunSpec.Limits limits = specs.get(0).limits();
    Map<String, String> secret = Map.of("WLSSecret", "hunter2");
    RunSpec plain = new RunSpec("a", "", "box", Map.of(), "gurobi", "1", "1", secret, 1, limits);
    runs().submit(List.of(plain), 0);
    runs().submit(List.of(plain.withSecretsHidden()), 0);
    assertThat(submitted).hasSize(1);

    state = "COMPLETED";
    runs().gather();
    SlurmRuns.hideSecrets(store);
    assertThat(Path.of(value(submitted.get(0), "--chdir="), "tasks.json"))
        .content()
        .contains("WLSSecret")
        .doesNotContain("hunter2");
  }

  @Test
  void tasksThatSlurmEndedAreRowsButCancelledOnesAreSubmittedAgain() throws Exception {
    runs().submit(specs, 0);
    Path array = Path.of(value(submitted.get(0), "--chdir="));
    Files.writeString(
        array.resolve("0.log"),
        "slurmstepd: error: *** JOB 2 ON n CANCELLED AT 12:00 DUE TO TIME LIMIT ***\n");
    Files.writeString(
        array.resolve("1.log"),
        "slurmstepd: error: Detected 1 oom-kill event(s) in StepId=3.batch.\n");
    Files.writeString(array.resolve("2.log"), "job.sh: 2: exec: /opt/java: not found\n");
    Files.writeString(
        array.resolve("3.log"), "slurmstepd: error: *** JOB 5 ON n CANCELLED AT 12:00 ***\n");
    state = "CANCELLED";

    runs().submit(specs, 0);

    assertThat(store.find(specs.get(0)).orElseThrow().outcome().status())
        .isEqualTo(RunStatus.TIMEOUT);
    assertThat(store.find(specs.get(1)).orElseThrow().outcome().status())
        .isEqualTo(RunStatus.OUT_OF_MEMORY);
    assertThat(store.find(specs.get(2)).orElseThrow().outcome().message())
        .contains("/opt/java: not found");
    assertThat(JobArray.unsettled(store))
        .flatExtracting(JobArray::specs)
        .containsExactlyElementsOf(specs.subList(3, 5));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aQuotedPathReachesTheProgramUnchanged() throws Exception {
    String path = "/it's a \"$HOME\" `pwd` $(pwd)\n\\ *";
    Process shell = new ProcessBuilder("sh", "-c", "printf %s " + JobArray.quote(path)).start();

    assertThat(shell.getInputStream()).hasContent(path);
  }
}
