package org.zoneroute.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Runs the quick commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String command :
        List.of(
            "solve week1",
            "bounds example --json",
            "check example",
            "replay example --policy aora --json")) {
      Main.run(command.split(" ", -1), nowhere, nowhere);
    }
  }
}
