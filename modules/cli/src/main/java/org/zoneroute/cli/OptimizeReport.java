package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.report.internal.pages.Optimisation;
import org.zoneroute.report.internal.pages.RackplanPage;
import org.zoneroute.routing.RoutingResult;
import org.zoneroute.slotting.LaterOrders;
import org.zoneroute.slotting.Move;
import org.zoneroute.slotting.RackplanResult;

/** What {@code rackplan --optimize} prints. */
record OptimizeReport(RackplanResult result, double seconds, @Nullable Test test) {
  private static final int MOVES_SHOWN = 20;
  private static final int SKUS_NAMED = 3;

  /** A routing of the test orders further than this from its bound earns a note. */
  private static final double NOTABLE_GAP = 0.001;

  /** The test orders, and their routings on the old plan and the new. */
  record Test(LaterOrders orders, RoutingResult before, RoutingResult after) {
    Routing routingBefore() {
      return before.routing().orElseThrow();
    }

    Routing routing() {
      return after.routing().orElseThrow();
    }
  }

  Json json() {
    return comparison(result.routingBefore(), result.routing())
        .put("status", result.status().label())
        .put("stoppedBy", result.stoppedBy().label())
        .put("lowerBound", Seconds.exact(result.lowerBoundMillis()))
        .put("moves", result.moveCount())
        .put("steps", result.steps())
        .put("seconds", seconds)
        .put("notes", notes())
        .put(
            "test",
            test == null
                ? null
                : comparison(test.routingBefore(), test.routing())
                    .put("unknownSkus", test.orders().unknownSkus())
                    .put("linesLeftOut", test.orders().linesLeftOut()));
  }

  private static Json comparison(Routing before, Routing after) {
    return new Json()
        .put("instance", after.instance().name())
        .put("makespanBefore", Seconds.exact(before.loads().makespan()))
        .put("makespan", Seconds.exact(after.loads().makespan()))
        .put("visitsPerBoxBefore", visitsPerBox(before))
        .put("visitsPerBox", visitsPerBox(after));
  }

  String html(Object writtenTo, boolean fromRandomPlan) throws IOException {
    List<String> notes = notes();
    if (fromRandomPlan) {
      notes.add("the old plan is the random one that the search started from");
    }
    Routing before = result.routingBefore();
    Optimisation search =
        new Optimisation(
            before, result.routing(), result.lowerBoundMillis(), bothPlans().rows(), notes);
    return new RackplanPage(
            before.instance(), result.instance().rackplan(), search, summary(writtenTo).rows())
        .html();
  }

  void print(Object writtenTo, PrintWriter out) {
    summary(writtenTo).print(out);
    out.println();
    bothPlans().print(out);
    notes().forEach(note -> out.println("note: " + TextTable.printable(note)));
    printMoves(result.moves(), out);
  }

  private TextTable summary(Object writtenTo) {
    return new TextTable()
        .row("instance", result.instance())
        .row("status", result.status().label() + " (" + result.stoppedBy().label() + ")")
        .row(
            "lower bound",
            Seconds.format(result.lowerBoundMillis()) + " s, for every rackplan within the limits")
        .row("moves", result.moveCount())
        .row("search", result.steps() + " steps in " + TextTable.number(seconds, 1) + " s")
        .row("written to", writtenTo);
  }

  private TextTable bothPlans() {
    TextTable table = new TextTable(1, 2, 3).row("", "old plan", "new plan", "change");
    compare(table, "", result.routingBefore(), result.routing());
    if (test != null) {
      compare(table, "test orders: ", test.routingBefore(), test.routing());
    }
    return table;
  }

  private static void compare(TextTable table, String prefix, Routing before, Routing after) {
    long from = before.loads().makespan();
    long to = after.loads().makespan();
    table
        .row(
            prefix + "makespan (s)",
            Seconds.format(from),
            Seconds.format(to),
            change(Seconds.of(from), Seconds.of(to)))
        .row(
            prefix + "visits a box",
            TextTable.number(visitsPerBox(before), 2),
            TextTable.number(visitsPerBox(after), 2),
            change(visitsPerBox(before), visitsPerBox(after)));
  }

  private static void printMoves(List<Move> moves, PrintWriter out) {
    if (moves.isEmpty()) {
      return;
    }
    out.println();
    TextTable table = new TextTable().row("zone", "take out", "put in");
    moves.stream()
        .limit(MOVES_SHOWN)
        .forEach(move -> table.row(move.zone(), move.out().orElse(""), move.in().orElse("")));
    table.print(out);
    if (moves.size() > MOVES_SHOWN) {
      out.println("and " + (moves.size() - MOVES_SHOWN) + " more; --moves writes them all");
    }
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(result.notes());
    if (test == null) {
      return notes;
    }
    List<String> unknown = test.orders().unknownSkus();
    notes.add(
        unknown.isEmpty()
            ? "the rackplans stock every SKU of the test orders"
            : "SKUs that only the test orders have: %s (%s%s); their lines, %s in all, are left out on both plans"
                .formatted(
                    unknown.size(),
                    String.join(", ", unknown.subList(0, Math.min(SKUS_NAMED, unknown.size()))),
                    unknown.size() > SKUS_NAMED ? ", ..." : "",
                    test.orders().linesLeftOut()));
    double gap = Math.max(test.before().gap().orElse(0), test.after().gap().orElse(0));
    if (gap > NOTABLE_GAP) {
      notes.add("a routing of the test orders is only proven within " + TextTable.percent(gap, 2));
    }
    return notes;
  }

  private static String change(double from, double to) {
    return from == 0 ? "" : (to > from ? "+" : "") + TextTable.percent(to / from - 1, 2);
  }

  private static double visitsPerBox(Routing routing) {
    return (double) routing.loads().totalVisits() / Math.max(1, routing.instance().orders().size());
  }
}
