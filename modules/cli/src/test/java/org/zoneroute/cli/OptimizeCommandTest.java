package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;

class OptimizeCommandTest {
  @TempDir Path folder;

  @Test
  void writesThePlanAndItsMovesAndTestsThemOnOtherOrders() throws IOException {
    Path later =
        write(
            "later.json",
            Instance.builder("later")
                .zone("elsewhere", "new", "jam", "=tea")
                .order("1", Map.of("=tea", 1, "jam", 1, "new", 5))
                .order("2", Map.of("=tea", 1, "jam", 1))
                .build());
    Path out = folder.resolve("new.json");
    Path moves = folder.resolve("moves.csv");

    JsonNode result =
        optimize(
                "--keep",
                keep("zone,sku\nA,egg"),
                "--test",
                later,
                "--out",
                out,
                "--moves",
                moves,
                "--json")
            .json();

    assertThat(result.get("makespanBefore").asInt()).isEqualTo(10);
    assertThat(result.get("makespan").asInt()).isEqualTo(6);
    assertThat(result.get("lowerBound").asInt()).isEqualTo(6);
    assertThat(result.get("moves").asInt()).isEqualTo(2);
    assertThat(result.get("visitsPerBoxBefore").asDouble()).isEqualTo(2);
    assertThat(result.get("visitsPerBox").asDouble()).isEqualTo(1);
    assertThat(result.at("/test/makespanBefore").asInt()).isEqualTo(10);
    assertThat(result.at("/test/makespan").asInt()).isEqualTo(12);
    assertThat(result.at("/test/unknownSkus")).hasToString("[\"new\"]");
    assertThat(result.at("/test/linesLeftOut").asInt()).isEqualTo(1);
    assertThat(moves).hasContent("zone,take out,put in\nA,'=tea,ham\nB,ham,'=tea\n");
    assertThat(Run.of("solve", out, "--json").json().get("makespan").asInt()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "'A,*,keep', 10",
    "'*,jam,keep', 6",
    "'A,=tea,only|B,jam,ONLY', 10",
    "'B,=tea,forbid|B,egg,forbid', 10"
  })
  void theKeepFileBinds(String rows, int makespan) throws IOException {
    JsonNode result = optimize("--keep", keep("zone,sku,rule|" + rows), "--json").json();
    assertThat(result.get("makespan").asInt()).isEqualTo(makespan);
  }

  @ParameterizedTest
  @CsvSource({
    "'zone,sku,rule|A,egg,keep|A,egg,forbid', both kept and forbidden",
    "'zone,sku,rule|A,egg,only|A,ham,only|A,jam,only', too few pick faces",
    "'zone,sku,rule|A,eg,keep', 'line 2: a SKU that the instance lacks: \"eg\"'",
    "'zone,sku,rule|C3,egg,keep', 'line 2: a zone that the instance lacks: \"C3\"'",
    "'zone,sku,rule|A,egg,never', 'other than keep, forbid or only: \"never\"'",
    "'zone,sku,action|A,egg,forbid', name exactly one \"rule\""
  })
  void limitsThatCannotBeMetExitWithTwo(String rows, String message) throws IOException {
    Path out = folder.resolve("none.csv");
    Run run = optimize("--keep", keep(rows), "--out", out);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void startsFromOtherZones() {
    assertThat(optimize("--zones", 1, "--pick-faces", 4).out()).contains("1 zones", "optimal");
    assertThat(optimize("--zones", 1).err()).contains("use at least 2 zones");
    assertThat(optimize("--zones", 3, "--max-moves", 1).err()).contains("start from a random one");
    assertThat(Run.of("rackplan", "example", "--max-moves", 1).err()).contains("needs --optimize");
  }

  @Test
  void aDrawnPlanKeepsEachZonesOwnOrPresentSize() {
    Instance uneven =
        Instance.builder("uneven")
            .zone("A", "a", "b", "c")
            .zone("B", "d")
            .order("1", Map.of("a", 3, "b", 2, "c", 2, "d", 1))
            .build();
    Path plain = write("plain.json", uneven);
    Path sized = write("sized.json", uneven.withPickFaces(new int[] {4, 2}));

    assertThat(sizes(plain)).isEqualTo("3 3");
    assertThat(sizes(plain, "--present-sizes")).isEqualTo("3 1");
    assertThat(sizes(sized)).isEqualTo("4 2");
    assertThat(Run.of("rackplan", sized, "--zones", 3).err()).contains("add --pick-faces");
  }

  private String sizes(Path instance, Object... options) {
    Path out = folder.resolve("drawn.json");
    Run.of(
        Stream.concat(Stream.of("rackplan", instance, "--out", out), Stream.of(options)).toArray());
    Instance drawn = Instances.read(out);
    return drawn.rackplan().stocked(0) + " " + drawn.rackplan().stocked(1);
  }

  private Run optimize(Object... options) {
    Path instance =
        write(
            "instance.json",
            Instance.builder("breakfast")
                .baseTime(4)
                .pickTime(1)
                .zone("A", "=tea", "egg")
                .zone("B", "jam", "ham")
                .order("1", Map.of("=tea", 1, "jam", 1))
                .order("2", Map.of("egg", 1, "ham", 1))
                .build());
    Stream<Object> command = Stream.of("rackplan", instance, "--optimize", "--steps", 100);
    return Run.of(Stream.concat(command, Stream.of(options)).toArray());
  }

  private Path keep(String rows) throws IOException {
    return Files.writeString(folder.resolve("keep.csv"), rows.replace('|', '\n') + "\n");
  }

  private Path write(String name, Instance instance) {
    Instances.write(instance, folder.resolve(name));
    return folder.resolve(name);
  }
}
