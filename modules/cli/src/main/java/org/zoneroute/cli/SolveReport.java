package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.lowerbounds.Bottleneck;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;
import org.zoneroute.problem.ZoneLoads;
import org.zoneroute.report.internal.pages.SolvePage;
import org.zoneroute.routing.RoutingResult;

/** What the solve command prints. */
record SolveReport(
    Instance instance,
    String solver,
    RoutingResult result,
    double seconds,
    @Nullable Certificate certificate) {
  private static final int BAR = 40;

  static String describe(TracePoint point) {
    return "makespan %s, bound %s, gap %s"
        .formatted(time(point.objective()), time(point.bound()), gap(point.gap()));
  }

  Json json() {
    Optional<ZoneLoads> loads = result.routing().map(Routing::loads);
    Json json =
        new Json()
            .put("instance", instance.name())
            .put("method", result.solverResult().isPresent() ? "compact" : "decomposition")
            .put("solver", solver)
            .put("status", result.status().label())
            .put("stoppedBy", result.stoppedBy().label())
            .put("makespan", result.makespan())
            .put("lowerBound", result.lowerBound())
            .put("gap", result.gap())
            .put("zoneVisits", loads.map(ZoneLoads::totalVisits))
            .put("zones", instance.zones().stream().map(Zone::id).toList())
            .put("zoneLoads", loads.map(SolveReport::inSeconds))
            .put("seconds", Math.rint(seconds * 1000) / 1000);
    if (certificate != null) {
      json.put("certifiedBound", Seconds.exact(certificate.bound()));
    }
    result.solverResult().ifPresent(details -> SolverDetails.addTo(details, json));
    return json;
  }

  String html(Bottleneck bottleneck) throws IOException {
    return new SolvePage(instance, result, bottleneck, summary().rows()).html();
  }

  void print(PrintWriter out) {
    summary().print(out);
    result.routing().ifPresent(routing -> printLoads(routing.loads(), out));
  }

  private TextTable summary() {
    TextTable table =
        new TextTable()
            .row("instance", instance)
            .row("status", result.status().label() + " (" + result.stoppedBy().label() + ")")
            .row("makespan", time(result.makespan()))
            .row("lower bound", time(result.lowerBound()))
            .row("gap", gap(result.gap()));
    result.solverResult().ifPresent(details -> SolverDetails.addConfirmation(details, table));
    if (certificate != null) {
      table.row(
          "certified bound", Seconds.format(certificate.bound()) + " s, from the prices alone");
    }
    result.routing().ifPresent(found -> table.row("zone visits", found.loads().totalVisits()));
    return table.row("solve time", TextTable.number(seconds, 2) + " s by " + solver);
  }

  private void printLoads(ZoneLoads loads, PrintWriter out) {
    TextTable chart = new TextTable(1, 2).row("zone", "visits", "load (s)");
    long longest = Math.max(1, loads.makespan());
    for (Zone zone : instance.zones()) {
      long load = loads.load(zone.index());
      String bar = "#".repeat((int) ((BAR * load + longest / 2) / longest));
      chart.row(zone.id(), loads.visits(zone.index()), Seconds.format(load), bar);
    }
    out.println();
    chart.print(out);
  }

  private static double[] inSeconds(ZoneLoads loads) {
    return Arrays.stream(loads.toArray()).mapToDouble(Seconds::of).toArray();
  }

  private static String time(OptionalDouble seconds) {
    return seconds.isPresent() ? TextTable.number(seconds.getAsDouble(), 3) + " s" : "none";
  }

  /** Two significant digits, so that a gap that is not 0 never shows as 0. */
  static String gap(OptionalDouble gap) {
    double fraction = gap.orElse(0);
    int decimals = fraction > 0 ? Math.max(2, (int) -Math.floor(Math.log10(fraction)) - 1) : 0;
    return gap.isPresent() ? TextTable.percent(fraction, decimals) : "unknown";
  }
}
