package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the shell blocks of the introductory pages in turn. A text block that directly follows one
 * must be lines of its output, in that sequence.
 */
class DocumentedCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("zoneroute.root"));
  private static final Pattern STEP =
      Pattern.compile("(?ms)^```sh\\R(.*?)^```\\R(?:\\R```text\\R(.*?)^```)?");

  @TempDir Path folder;

  @Test
  void theConceptsPageShowsTheExamplesBounds() throws IOException {
    follow("docs/concepts.md");
  }

  @Test
  void theWalkEndsWithAPlanThatShortensTheNextWeek() throws IOException {
    follow("docs/walk.md");

    assertThat(makespan("next-week.json")).isEqualTo(790);
    assertThat(makespan("planned.json")).isLessThan(790);
  }

  private double makespan(String instance) {
    return Run.of("solve", folder.resolve(instance), "--json").json().get("makespan").asDouble();
  }

  private void follow(String page) throws IOException {
    List<MatchResult> steps = STEP.matcher(Files.readString(ROOT.resolve(page))).results().toList();
    assertThat(steps).anyMatch(step -> step.group(2) != null);

    for (MatchResult step : steps) {
      StringBuilder output = new StringBuilder();
      step.group(1).replaceAll("\\\\\\R", " ").lines().map(this::run).forEach(output::append);
      if (step.group(2) != null) {
        assertThat(lines(output.toString()))
            .as(step.group(1))
            .containsSubsequence(lines(step.group(2)));
      }
    }
  }

  private String run(String command) {
    assertThat(command).startsWith("./zoneroute ");
    Run run = Run.of(Stream.of(command.split(" +")).skip(1).map(this::argument).toArray());
    assertThat(run.code()).as(command + "\n" + run.err()).isZero();
    return run.out().replace(ROOT.resolve("docs").toString(), "docs").replace('\\', '/');
  }

  /** A word as the shell would pass it, with the page's own files kept out of the checkout. */
  private Object argument(String word) {
    if (word.startsWith("docs/")) {
      return ROOT.resolve(word);
    }
    return word.matches(".*\\.(csv|json)") ? folder.resolve(word) : word.replace("'", "");
  }

  /** The lines without their alignment, and without those that stand for lines left out. */
  private static List<String> lines(String text) {
    return text.lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty() && !line.equals("..."))
        .toList();
  }
}
