package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Pick;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import org.zoneroute.routing.sequence.Sequencing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sequence",
    header = "Spread each zone's work evenly over time, so that a routing holds on the conveyor.",
    description =
        "--out reorders the launches, and the routing stays valid. --level changes the routing"
            + " instead, for a line that cannot reorder. With both, the routing is levelled along"
            + " the new sequence. No zone's load changes.",
    footer = {
      "%nExamples:",
      "  zoneroute sequence week1 routing.csv --out sequenced.json",
      "  zoneroute sequence week1 routing.csv --level levelled.csv"
    })
final class SequenceCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = INSTANCE_HELP)
  private String source;

  @Parameters(index = "1", paramLabel = "ROUTING", description = "A routing, as solve writes it.")
  private Path routingFile;

  @Option(
      names = "--out",
      paramLabel = "INSTANCE",
      description = "Write the instance with its orders in the new sequence.")
  private @Nullable Path reordered;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "The most places that an order may move (default: 300).")
  private int window = Sequencing.DEFAULT_WINDOW;

  @Option(
      names = "--level",
      paramLabel = "ROUTING",
      description = "Write a routing with the same loads that is level along the sequence.")
  private @Nullable Path levelled;

  @Option(names = "--json", description = Json.HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (reordered == null && levelled == null) {
      throw usageError("give --out INSTANCE to reorder the launches, --level ROUTING, or both");
    }
    if (reordered == null && given("--window")) {
      throw usageError("--window limits the reordering; add --out INSTANCE, or drop it");
    }
    if (window < 0) {
      throw usageError("--window is " + window + "; use 0 or more places");
    }
    OutputFiles.check(routingFile.toString(), reordered, levelled);
    PrintWriter out = OutputFiles.check(source, reordered, levelled) ? err() : out();
    RoutingCheck check = readAndCheck();
    if (!check.valid()) {
      InvalidRouting.print(routingFile, check, "sequenced", json, out);
      return FAILED;
    }
    Routing before = check.routing().orElseThrow();
    Routing after;
    try (Progress progress = progress("sequencing")) {
      after = reordered == null ? before : Sequencing.reorder(before, window);
      if (levelled != null) {
        progress.update("levelling");
        after = Sequencing.level(after);
        RoutingFiles.write(after, levelled);
      }
      if (reordered != null) {
        Instances.write(after.instance(), reordered);
      }
    }
    report(before, after, out);
    return DONE;
  }

  /** Reading takes longer than reordering, so the two files are read side by side. */
  private RoutingCheck readAndCheck() throws InterruptedException {
    Background<List<Pick>> picks =
        new Background<>(() -> RoutingFiles.read(routingFile)).start("routing");
    Instance instance = Instances.load(source);
    return RoutingCheck.of(instance, picks.get());
  }

  private void report(Routing before, Routing after, PrintWriter out) throws IOException {
    long makespan = after.loads().makespan();
    double unevenBefore = Sequencing.unevenness(before);
    double uneven = Sequencing.unevenness(after);
    int largestMove = largestMove(before.instance().orders(), after.instance().orders());
    if (json) {
      new Json()
          .put("instance", after.instance().name())
          .put("valid", true)
          .put("orders", after.instance().orders().size())
          .put("window", reordered == null ? 0 : window)
          .put("largestMove", largestMove)
          .put("makespan", Seconds.exact(makespan))
          .put("unevennessBefore", unevenBefore)
          .put("unevenness", uneven)
          .print(out);
      return;
    }
    TextTable table =
        new TextTable()
            .row("instance", after.instance())
            .row("static makespan", Seconds.format(makespan) + " s, as before")
            .row(
                "unevenness",
                TextTable.percent(uneven, 1) + ", from " + TextTable.percent(unevenBefore, 1));
    if (reordered != null) {
      table.row("largest move", largestMove + " places").row("instance written to", reordered);
    }
    if (levelled != null) {
      table.row("routing written to", levelled);
    }
    table.print(out);
  }

  private static int largestMove(List<Order> before, List<Order> after) {
    IdentityHashMap<Order, Integer> places = new IdentityHashMap<>();
    before.forEach(order -> places.put(order, places.size()));
    int largest = 0;
    for (int place = 0; place < after.size(); place++) {
      largest = Math.max(largest, Math.abs(place - places.getOrDefault(after.get(place), place)));
    }
    return largest;
  }
}
