package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.zoneroute.problem.RoutingCheck;

/** What a command prints when it refuses the routing that it was given. */
final class InvalidRouting {
  private InvalidRouting() {}

  /** Lists the problems, and says what was not done, such as "replayed". */
  static void print(Path file, RoutingCheck check, String notDone, boolean json, PrintWriter out)
      throws IOException {
    if (json) {
      new Json()
          .put("valid", false)
          .put("problemCount", check.problemCount())
          .put("problems", check.problems())
          .print(out);
      return;
    }
    out.println(
        "%s is not a valid routing, and was not %s. Problems: %s"
            .formatted(file, notDone, check.problemCount()));
    check.problems().forEach(problem -> out.println("  " + TextTable.printable(problem)));
  }
}
