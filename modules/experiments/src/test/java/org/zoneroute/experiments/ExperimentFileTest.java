package org.zoneroute.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.problem.InvalidInputException;

class ExperimentFileTest {
  @TempDir Path folder;

  private Experiment.Builder read(String settings) throws IOException {
    String text = "\uFEFF{\"format\": \"zoneroute-experiment\", \"version\": 1, " + settings + "}";
    return ExperimentFile.read(Files.writeString(folder.resolve("e.json"), text));
  }

  @Test
  void readsEverySettingAndFindsPathsBesideTheFile() throws IOException {
    Experiment experiment =
        read("""
            "instances": ["example", "data/a.json"], "model": "box", "options": {"orders": 5},
            "solvers": ["fast=cpsat:threads=2", {"name": "scip", "parameters": {"a/b": true}}],
            "seeds": [7, 3], "timeLimit": 2.5, "grace": 1, "gap": 0, "threads": 3, "memoryLimit": 512
            """)
            .build();

    assertThat(experiment.instances())
        .containsExactly("example", folder.resolve("data/a.json").toString());
    assertThat(experiment.contenders())
        .containsExactly(
            new Contender("fast", "cpsat", Map.of("threads", "2")),
            new Contender("scip:a/b=true", "scip", Map.of("a/b", "true")));
    assertThat(experiment.seeds()).containsExactly(7, 3);
    assertThat(experiment.options()).isEqualTo(Map.of("orders", "5"));
    assertThat(experiment)
        .extracting(
            Experiment::model,
            Experiment::timeLimit,
            Experiment::grace,
            Experiment::gap,
            Experiment::threads,
            Experiment::memoryLimit)
        .containsExactly("box", 2.5, 1.0, 0.0, 3, 512);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "timelimit": 5                   | "timelimit": no such key
          "timeLimit": "5"                 | give a number
          "timeLimit": -1                  | the time limit is -1
          "seeds": [1, 1]                  | none twice
          "solvers": "cpsat"               | square brackets
          "solvers": ["cpsat", "cpsat"]    | listed twice
          "solvers": ["cpsat:fast"]        | PARAMETER=VALUE
          "solvers": [], "policies": []    | keep one
          "gap": 0, "gap": 0.1             | line 1: not valid JSON
          """)
  void refusesWithTheFileAndTheFix(String settings, String message) {
    assertThatThrownBy(() -> read(settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("e.json", message);
  }
}
