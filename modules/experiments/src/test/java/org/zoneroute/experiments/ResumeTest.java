package org.zoneroute.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.experiments.internal.store.Folders;
import org.zoneroute.modelling.internal.process.Jvm;

@Timeout(100)
class ResumeTest {
  @TempDir Path folder;

  /** The comparison that gets killed. */
  public static void main(String[] args) throws Exception {
    comparison(Path.of(args[0])).run();
  }

  private static Comparison comparison(Path folder) {
    List<Contender> solvers =
        List.of(
            Contender.parse("choco"),
            hangsOnce("killed", folder),
            hangsOnce("orphaned", folder),
            Contender.parse("unstarted=faulty"));
    return new Comparison(Fixtures.example().solvers(solvers).build(), folder.resolve("out"));
  }

  private static Contender hangsOnce(String label, Path folder) {
    return new Contender(
        label, "faulty", Map.of("fault", "once", "note", folder.resolve(label).toString()));
  }

  @Test
  void afterOneRunAndThenAllAreKilledNothingIsLostOrDoubled() throws Exception {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    List<String> command =
        Jvm.command(
            List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + scratch), ResumeTest.class);
    command.add(folder.toString());
    Process parent =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("parent.log").toFile())
            .start();
    ProcessHandle orphan;
    try {
      awaitRun("killed", parent).destroyForcibly();
      orphan = awaitRun("orphaned", parent);
      assertThatThrownBy(() -> comparison(folder).run())
          .hasMessageContaining("another comparison is working");
    } finally {
      parent.destroyForcibly().waitFor();
    }
    await(() -> orphan.info().command().isEmpty());
    assertThat(scratch).isEmptyDirectory();
    Map<Path, String> before = records();
    assertThat(before).hasSize(2);

    Results results = comparison(folder).run();

    assertThat(results.reused()).isEqualTo(2);
    assertThat(records()).hasSize(4).containsAllEntriesOf(before);
    assertThat(Fixtures.csv(folder.resolve("out")))
        .extracting(row -> row.getField("solver"), row -> row.getField("status"))
        .containsExactly(
            tuple("choco", "optimal"),
            tuple("killed", "crash"),
            tuple("orphaned", "unknown"),
            tuple("unstarted", "unknown"));
    assertThat(folder.resolve("out/partial")).doesNotExist();
  }

  private ProcessHandle awaitRun(String label, Process parent) throws Exception {
    await(() -> Files.exists(folder.resolve(label)) || !parent.isAlive());
    assertThat(parent.isAlive()).as(Files.readString(folder.resolve("parent.log"))).isTrue();
    long pid = Long.parseLong(Files.readString(folder.resolve(label)));
    return parent.children().filter(child -> child.pid() == pid).findFirst().orElseThrow();
  }

  private Map<Path, String> records() throws IOException {
    Map<Path, String> records = new HashMap<>();
    for (Path run : Folders.list(folder.resolve("out/runs"))) {
      records.put(run, Files.readString(run.resolve("result.json")));
    }
    return records;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }
}
