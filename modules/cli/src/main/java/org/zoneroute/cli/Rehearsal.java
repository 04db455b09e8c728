package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the quick commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("zoneroute");
    folder.toFile().deleteOnExit();
    String week = temporary(folder, "week.json");
    String routing = temporary(folder, "routing.csv");
    String bound = temporary(folder, "bound.json");
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (List<String> command :
        List.of(
            List.of("generate", "week1", "--orders=600", "--pick-faces=11", "--out", week),
            List.of("solve", week, "--gap=0.005", "--out", routing),
            List.of("bounds", week, "--certificate", bound, "--json"),
            List.of("check", week, routing, "--certificate", bound),
            List.of("replay", week, "--policy=aora", "--json"))) {
      if (Main.run(command.toArray(String[]::new), nowhere, nowhere) != Subcommand.DONE) {
        throw new IllegalStateException(command + " failed");
      }
    }
  }

  private static String temporary(Path folder, String name) {
    folder.resolve(name).toFile().deleteOnExit();
    return folder.resolve(name).toString();
  }
}
