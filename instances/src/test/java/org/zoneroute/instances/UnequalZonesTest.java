package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

/** Zones with their own times and pick faces, in memory and in version 2 of the format. */
class UnequalZonesTest extends FileFixture {
  private Instance unequal() throws IOException {
    return edited("", "");
  }

  private Instance edited(String from, String to) throws IOException {
    String text = new String(stored("version-2.json"), UTF_8).replace(from, to);
    return Instances.read(file("stored.json", text.getBytes(UTF_8)));
  }

  private String written(Instance instance) throws IOException {
    Path file = folder.resolve("written.json");
    Instances.write(instance, file);
    return Files.readString(file);
  }

  @Test
  void aStoredFileOpensWithItsDigestAndIsWrittenBack() throws IOException {
    // Computed by a separate program, from the layout in docs/formats.md.
    assertThat(Instances.digest(unequal()))
        .isEqualTo("250faaa92cc99355fffe880a0a21b2796c9494903baa658cda0a5dc7920b45fa");
    assertThat(written(unequal())).isEqualTo(new String(stored("version-2.json"), UTF_8));
  }

  @Test
  void loadsAndTheTimeStepFollowEachZonesTimes() throws IOException {
    int[][] zones = {{1, 0}, {2, 2}};
    Routing routing = Routing.of(unequal(), (order, line) -> zones[order][line]);

    assertThat(routing.loads().toArray()).containsExactly(7000, 1500 + 3250 + 10_000, 4000);
    assertThat(unequal().timeStep()).isEqualTo(250);
    assertThat(routing)
        .hasToString("routing of unequal (2 orders, 3 zones): makespan 14.75 s, 3 visits");
    assertThat(routing.loads())
        .hasToString("makespan 14.75 s in Z2; loads: Z1 7 s, Z2 14.75 s, Z3 4 s");
    assertThat(unequal().rackplan())
        .hasToString("3 SKUs on 6 faces in 3 zones: Z1 [tea, jam], Z2 [tea], Z3 [jam, tea, rye]");
  }

  @Test
  void noOneValueIsGivenForZonesThatDiffer() throws IOException {
    Instance instance = unequal();

    assertThatThrownBy(instance::baseTime).hasMessageContaining("call baseTime(zone)");
    assertThatThrownBy(instance::pickTime).hasMessageContaining("call pickTime(zone)");
    assertThatThrownBy(instance::pickFaces).hasMessageContaining("call pickFaces(zone)");
    assertThat(instance.withTimes(7, 9).work(2, 1, 10)).isEqualTo(97);
  }

  @Test
  void zonesWhoseOwnValuesAgreeAreEqualZones() throws IOException {
    Instance own = Instance.builder("a").zone("A", "x").zoneBaseTime("A", 9).build();
    Instance shared = Instance.builder("a").baseTime(9).zone("A", "x").build();

    assertThat(own.baseTime()).isEqualTo(9000);
    assertThat(written(own)).isEqualTo(written(shared)).contains("\"version\": 1");
  }

  @Test
  void pickFacesAloneNeedVersion2AndLeaveTheDigest() throws IOException {
    Instance example = Instances.load("example");
    Instance sized = example.withPickFaces(new int[] {2, 3, 4});

    assertThat(written(sized)).contains("\"version\": 2", "\"pickFaces\":4");
    assertThat(Instances.digest(sized)).isEqualTo(Instances.digest(example));
  }

  @Test
  void copiesKeepEachZonesValues() throws IOException {
    Instance copy =
        unequal()
            .withOrders(new int[] {1, 0})
            .withRackplan(new int[][] {{2}, {1}, {0, 1}})
            .subproblem(0, 1, new long[3]);

    assertThat(stock(copy)).isEqualTo("Z1[rye] Z2[jam] Z3[tea, jam]");
    assertThat(copy.orders()).hasToString("[2]");
    assertThat(written(copy)).contains("\"baseTime\":3.25,\"pickFaces\":1", "\"pickTime\":0.5");
  }

  @Test
  void badCopiesAreRefused() throws IOException {
    Instance instance = unequal();

    assertThatThrownBy(() -> instance.withOrders(new int[] {1, 1}))
        .hasMessageContaining("position 1 is repeated");
    assertThatThrownBy(() -> instance.withRackplan(new int[][] {{0}, {1}, {0}}))
        .hasMessageContaining("\"rye\" is stocked nowhere");
    assertThatThrownBy(() -> instance.withRackplan(new int[][] {{0}, {1, 2}, {0}}))
        .hasMessageContaining("\"Z2\" stocks 2 SKUs but has 1");
    assertThatThrownBy(() -> instance.withZoneTimes(new long[] {1, -1, 1}, new long[3]))
        .hasMessageContaining("must not be negative");
  }

  @Test
  void badFilesAreRefused() {
    assertThatThrownBy(() -> edited("\"version\": 2", "\"version\": 1"))
        .hasMessageContainingAll("line 4", "its own \"baseTime\"", "\"version\": 2");
    assertThatThrownBy(() -> edited("\"pickFaces\":4", "\"pickFaces\":0"))
        .hasMessageContaining("pickFaces of zone \"Z3\" is 0");
    assertThatThrownBy(() -> edited("0.5", "900000000000")).hasMessageContaining("overflow");
  }
}
