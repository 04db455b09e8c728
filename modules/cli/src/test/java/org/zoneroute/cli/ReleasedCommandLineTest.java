package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** A script written against the release's flags and JSON keys keeps working. */
class ReleasedCommandLineTest {
  @Test
  void everyFlagIsStillUnderstoodAndNoNewOneIsRequired() throws IOException {
    CommandLine parser = Main.commandLine("");
    List<String> refused = new ArrayList<>();
    String command = "";
    for (String line : Released.lines("flags.txt")) {
      if (line.startsWith(" ")) {
        for (String argument : line.strip().split(" ")) {
          parse(parser, command + " " + argument, refused);
        }
      } else {
        command = line;
        parse(parser, command, refused);
      }
    }
    assertThat(command).isEqualTo("completion");
    assertThat(refused).isEmpty();
  }

  private static void parse(CommandLine parser, String command, List<String> refused) {
    try {
      parser.parseArgs(command.split(" "));
    } catch (ParameterException e) {
      refused.add(command + ": " + e.getMessage());
    }
  }

  static Set<String> commands() throws IOException {
    return Released.commands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyJsonKeyIsStillThereWithItsType(String name, @TempDir Path scratch) throws IOException {
    Run run = Released.copyTo(scratch).rerun(name);

    assertThat(run.code()).as(run.err()).isEqualTo(name.equals("replay-invalid") ? 1 : 0);
    assertThat(shape("", run.json())).containsAll(shape("", Released.printed(name)));
  }

  /** The path of each key, such as ".zones[].busy", and again with its type unless it is null. */
  private static Set<String> shape(String path, JsonNode node) {
    Set<String> shape = new TreeSet<>(Set.of(path));
    if (!node.isNull()) {
      shape.add(path + ": " + node.getNodeType());
    }
    if (node.isArray()) {
      node.forEach(item -> shape.addAll(shape(path + "[]", item)));
    } else {
      node.forEachEntry((key, value) -> shape.addAll(shape(path + "." + key, value)));
    }
    return shape;
  }
}
