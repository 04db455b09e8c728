package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Pick;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;

/** Files that people have stored must open, and mean the same, in every later release. */
class StoredFilesTest extends FileFixture {
  @Test
  void aVersion1InstanceOpensWithItsDigest() throws IOException {
    Instance instance = Instances.read(file("stored.json", stored("version-1.json")));

    assertThat(stock(instance)).isEqualTo("Z1[007, crème, brûlée] Z2[007, =tea] Z3[]");
    assertThat(instance.initialLoads()).containsExactly(3750, 0, 0);
    assertThat(instance.line()).hasSize(6).containsEntry(LineSetting.TRAVEL_TIME, 2.5);
    // Computed by a separate program, from the layout in docs/formats.md.
    assertThat(Instances.digest(instance))
        .isEqualTo("5b2fc59619d9c9d6bb1da633e41217387f4583c6d5e16be1f68b5e11360c6353");
  }

  @Test
  void aVersion1RoutingChecks() throws IOException {
    Instance instance = Instances.read(file("stored.json", stored("version-1.json")));
    List<Pick> picks = RoutingFiles.read(file("stored.csv", stored("version-1.csv")));

    Routing routing = RoutingCheck.of(instance, picks).routing().orElseThrow();

    assertThat(routing.loads().makespan()).isEqualTo(3750 + 1250 + 4 * 500);
  }

  @Test
  void writingGivesTheStoredBytesBack() throws IOException {
    Instance instance = Instances.read(file("stored.json", stored("version-1.json")));
    List<Pick> picks = RoutingFiles.read(file("stored.csv", stored("version-1.csv")));

    Instances.write(instance, folder.resolve("again.json"));
    RoutingFiles.write(
        RoutingCheck.of(instance, picks).routing().orElseThrow(), folder.resolve("again.csv"));

    assertThat(folder.resolve("again.json")).hasBinaryContent(stored("version-1.json"));
    assertThat(folder.resolve("again.csv")).hasBinaryContent(stored("version-1.csv"));
  }
}
