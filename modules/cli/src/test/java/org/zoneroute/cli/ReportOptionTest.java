package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Zone;

/** Reads the pages' data back. The CI's check draws them in a browser. */
class ReportOptionTest {
  private static final String SLOW = "</script><b>slow";
  private static final String TEA = "<img src=x>&amp;";

  /** Only the slow zone has tea, so its load is 7 + 2 visits of 4 s + 5 units of 3 s = 30 s. */
  private static final String INSTANCE =
      """
      {"format": "zoneroute-instance", "version": 2, "name": "</title><b>", "baseTime": 1, "pickTime": 0.5,
       "pickFaces": 2,
       "zones": [{"id": "fast", "skus": ["jam"]},
                 {"id": "%s", "skus": ["%s", "jam"], "baseTime": 4, "pickTime": 3, "initialLoad": 7}],
       "orders": [{"id": "1", "items": {"%2$s": 2, "jam": 1}}, {"id": "2", "items": {"%2$s": 3}}]}
      """
          .formatted(SLOW, TEA);

  @TempDir Path folder;
  private Path instance;
  private Path report;
  private Document page;

  @BeforeEach
  void writeInstance() throws IOException {
    instance = Files.writeString(folder.resolve("in.json"), INSTANCE);
    report = folder.resolve("report.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"decomposition", "choco"})
  void aSolveShowsEachZonesOwnTimesAgainstTheBound(String solver) throws IOException {
    run("solve", instance, "--solver", solver);

    JsonNode chart = chart("Zone loads");
    assertThat(values(chart, "initial load")).containsExactly(0.0, 7.0);
    assertThat(values(chart, "visits")).containsExactly(1.0, 8.0);
    assertThat(values(chart, "picks")).containsExactly(0.5, 15.0);
    assertThat(chart.at("/level/value").asDouble()).isEqualTo(30);
    assertThat(chart.at("/flags/categories")).hasToString("[1]");
    assertThat(page.select("section:contains(SKUs that tie) td").eachText())
        .containsExactly(TEA, "5", "1", SLOW);
  }

  @Test
  void aReplaysBandsAddUpToItsZonesTimes() throws IOException {
    JsonNode printed = run("replay", instance, "--policy", "ga");

    JsonNode chart = chart("Along the run");
    double makespan = printed.path("makespan").asDouble();
    double step = chart.at("/x/step").asDouble();
    assertThat(chart.path("series")).hasSize(3);
    for (JsonNode series : chart.path("series")) {
      for (int zone = 0; zone < 2; zone++) {
        double seconds = 0;
        JsonNode band = series.path("points").path(zone);
        for (int at = 0; at < band.size(); at++) {
          seconds += band.path(at).asDouble() / 100 * Math.min(step, makespan - at * step);
        }
        double whole =
            printed.path("zones").path(zone).path(series.path("name").asText()).asDouble();
        assertThat(seconds).isCloseTo(whole, within(makespan / 1000));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--optimize --steps 200", "--seed 3", "--zones 3"})
  void aRackplansMapsShowTheOldFacesAndTheNew(String options) throws IOException {
    if (options.startsWith("--zones")) {
      instance = folder.resolve("equal.json");
      Files.writeString(instance, INSTANCE.replace(", \"baseTime\": 4, \"pickTime\": 3", ""));
    }
    Path out = folder.resolve("new.json");
    List<Object> command = new ArrayList<>(List.of("rackplan", instance, "--out", out));
    command.addAll(List.of(options.split(" ")));
    run(command.toArray());

    Set<String> before = faces(Instances.read(instance));
    Set<String> after = faces(Instances.read(out));
    assertThat(after).isNotEqualTo(before);
    assertThat(marks(chart("Before"), "kept", "cleared")).isEqualTo(before);
    assertThat(marks(chart("After"), "kept", "filled anew")).isEqualTo(after);
    assertThat(marks(chart("Moves"), "filled anew"))
        .containsExactlyInAnyOrderElementsOf(
            after.stream().filter(f -> !before.contains(f)).toList());
    assertThat(marks(chart("Moves"), "cleared"))
        .containsExactlyInAnyOrderElementsOf(
            before.stream().filter(f -> !after.contains(f)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "rackplan", "replay --policy=ga"})
  void aReportNeitherReplacesTheInputNorFailsWithoutOrders(String words) throws IOException {
    List<Object> command = new ArrayList<>(List.of(words.split(" ")));
    command.add(instance);
    List<Object> overwriting = new ArrayList<>(command);
    overwriting.add("--report=" + instance);
    assertThat(Run.of(overwriting.toArray()).code()).isEqualTo(2);
    assertThat(instance).hasContent(INSTANCE);

    Files.writeString(
        instance,
        INSTANCE
            .replace(", \"initialLoad\": 7", "")
            .replaceFirst("(?s)\"orders\".*", "\"orders\": []}"));
    run(command.toArray());
    assertThat(page.select("main, #figures").toString()).doesNotContain("NaN", "Infinity");
  }

  /** Runs a command with a report, in which the names must have stayed text. */
  private JsonNode run(Object... command) throws IOException {
    List<Object> words = new ArrayList<>(List.of(command));
    words.addAll(List.of("--report", report, "--json"));
    Run run = Run.of(words.toArray());
    assertThat(run.code()).as(run.err()).isZero();
    page = Jsoup.parse(report);
    assertThat(page.title()).contains("</title><b>");
    assertThat(page.select("b, img, [src]")).isEmpty();
    assertThat(page.select("script")).hasSize(3);
    return run.json();
  }

  private JsonNode chart(String title) throws IOException {
    return new ObjectMapper()
        .readTree(page.getElementById("figures").data())
        .valueStream()
        .filter(figure -> figure.path("title").asText().equals(title))
        .findFirst()
        .orElseThrow()
        .at("/charts/0");
  }

  private static List<JsonNode> points(JsonNode chart, String... names) {
    return chart
        .path("series")
        .valueStream()
        .filter(series -> List.of(names).contains(series.path("name").asText()))
        .flatMap(series -> series.path("points").valueStream())
        .toList();
  }

  private static List<Double> values(JsonNode chart, String name) {
    return points(chart, name).stream().map(point -> point.path(1).asDouble()).toList();
  }

  private static Set<String> marks(JsonNode map, String... names) {
    Set<String> marks = new HashSet<>();
    for (JsonNode point : points(map, names)) {
      marks.add(
          map.at("/y/categories/" + point.path(1).asInt()).asText()
              + " has "
              + map.at("/x/categories/" + point.path(0).asInt()).asText());
    }
    return marks;
  }

  private static Set<String> faces(Instance instance) {
    Set<String> faces = new HashSet<>();
    for (Zone zone : instance.zones()) {
      for (int sku : instance.rackplan().skusOf(zone.index())) {
        faces.add(zone + " has " + instance.skus().get(sku));
      }
    }
    return faces;
  }
}
