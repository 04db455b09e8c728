package org.zoneroute.experiments.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.experiments.Fixtures.contenders;
import static org.zoneroute.experiments.Fixtures.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.library.Library;

class PlannerTest {
  @TempDir Path folder;

  private Plan plan(Experiment.Builder builder) throws IOException {
    return new Planner(builder.build()).plan(Store.open(folder.resolve("out")));
  }

  private String key(Experiment.Builder builder) throws IOException {
    return plan(builder).runs().get(0).spec().key();
  }

  @Test
  void everyChangedSettingIsAnotherRunButALabelIsNot() throws IOException {
    String usual = key(example("choco"));

    assertThat(key(example("renamed=choco"))).isEqualTo(usual);
    assertThat(
            List.of(
                usual,
                key(example("faulty")),
                key(example("choco:a=1")),
                key(example("choco:threads=2")),
                key(example("choco").model("box")),
                key(example("choco").option("orders", "2")),
                key(example("choco").seeds(List.of(2))),
                key(example("choco").timeLimit(59)),
                key(example("choco").grace(1)),
                key(example("choco").gap(0)),
                key(example("choco").threads(3)),
                key(example("choco").memoryLimit(999))))
        .doesNotHaveDuplicates();
  }

  @Test
  void anEditedInstanceIsAnotherRunEvenWhereItsDigestStays() throws IOException {
    Path file = folder.resolve("a.json");
    Instances.write(Instances.load("example"), file);
    Experiment.Builder builder = example("choco").instances(List.of(file.toString()));
    String before = key(builder);
    Files.writeString(file, Files.readString(file).replaceFirst("(\"pickFaces\":\\s*)2", "$13"));

    assertThat(Instances.digest(Instances.read(file)))
        .isEqualTo(Instances.digest(Instances.load("example")));
    assertThat(key(builder)).isNotEqualTo(before);
  }

  @Test
  void foldersGiveTheirInstancesAndEqualNamesAreToldApart() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Instances.write(Instances.load("example").withTimes(1000, 1000), data.resolve("a.json.gz"));
    Files.writeString(data.resolve("tiny.mps"), "NAME\nROWS\n N obj\nCOLUMNS\n x obj 1\nENDATA\n");
    Files.writeString(data.resolve("notes.txt"), "not an instance");
    Files.writeString(data.resolve("e.json"), "{\"format\": \"zoneroute-experiment\"}");
    String small = Library.names().get(0);

    Plan plan =
        plan(
            example("choco")
                .model("orp-apr")
                .instances(List.of("example", data.toString(), "library/" + small)));

    assertThat(plan.runs())
        .extracting(Plan.Run::instance)
        .containsExactly("example", data.resolve("a.json.gz").toString(), "tiny", small);
    assertThat(plan.bounds()).hasSize(3).doesNotContainKey("tiny");
    assertThat(plan.bestKnown()).containsOnlyKeys(small);
  }

  @Test
  void oneIntegerOnlySolverGivesAllTheIntegerForm() throws IOException {
    assertThat(plan(example("direct", "faulty").model("lb3")).specs())
        .allMatch(spec -> spec.options().get("form").equals("continuous"));
    assertThat(plan(example("direct", "faulty", "choco").model("lb3")).specs())
        .allMatch(spec -> spec.options().get("form").equals("integer"));
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyRun() {
    refused(example("cplex"), "no solver \"cplex\"");
    refused(example("direct"), "use decomposition");
    refused(example("decomposition:a=1"), "no parameter but threads");
    refused(example("choco:threads=0"), "threads is \"0\"");
    refused(example("choco").model("lb9"), "no model \"lb9\"");
    refused(example("choco").option("times", "stochastic"), "no effect");
    refused(example("choco").instances(List.of("nowhere.json")), "no such file");
    refused(example("choco").instances(List.of("example", "example")), "count twice");
    Experiment.Builder replay = Experiment.builder().instances(List.of("example"));
    refused(replay.policies(contenders("best")), "no policy \"best\"");
    refused(replay.policies(contenders("aora:B=1")), "no parameter \"B\"");
    refused(
        replay.policies(contenders("aora")).option("cartonLimit", "0"), "no box could be launched");
  }

  private void refused(Experiment.Builder builder, String message) {
    assertThatThrownBy(() -> plan(builder))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
