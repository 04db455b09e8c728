package org.zoneroute.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A scratch copy of the files that release 7a0456c wrote. Their commands.txt says how. */
record Released(Path folder) {
  static final Path ORIGINALS =
      Path.of(System.getProperty("zoneroute.root"), "modules/cli/src/test/resources/released");

  static Released copyTo(Path scratch) throws IOException {
    Path folder = scratch.resolve("released");
    try (Stream<Path> files = Files.walk(ORIGINALS)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(ORIGINALS.relativize(file)));
      }
    }
    return new Released(folder);
  }

  /** The lines of a file, but for comments. */
  static List<String> lines(String file) throws IOException {
    return Files.readAllLines(ORIGINALS.resolve(file)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  /** The commands that the release ran, by name. */
  static Map<String, String> commands() throws IOException {
    Map<String, String> commands = new LinkedHashMap<>();
    for (String line : lines("commands.txt")) {
      String[] parts = line.split(" ", 2);
      commands.put(parts[0], parts[1]);
    }
    return commands;
  }

  /** What the release printed for one of its commands. */
  static JsonNode printed(String name) throws IOException {
    return new ObjectMapper().readTree(ORIGINALS.resolve("json/" + name + ".json").toFile());
  }

  /** Runs one of the release's commands with today's code, on this copy. */
  Run rerun(String name) throws IOException {
    return Run.of(
        Arrays.stream((commands().get(name) + " --json").split(" "))
            .map(word -> word.replace("@/", folder + File.separator))
            .toArray());
  }
}
