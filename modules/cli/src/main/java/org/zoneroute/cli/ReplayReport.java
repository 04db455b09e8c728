package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Decisions;
import org.zoneroute.replay.Holdup;
import org.zoneroute.replay.Line;
import org.zoneroute.replay.LineBounds;
import org.zoneroute.replay.ReplayBound;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.ReplayResult;
import org.zoneroute.replay.Times;
import org.zoneroute.replay.ZoneResult;
import org.zoneroute.report.internal.pages.ReplayPage;

/**
 * What {@code replay} prints.
 *
 * @param policy the policy's name, or null for a routing from a file
 */
record ReplayReport(
    Instance instance,
    @Nullable String policy,
    ReplayOptions options,
    ReplayResult result,
    LineBounds bounds) {

  void printJson(PrintWriter out, double seconds) throws IOException {
    Json line = new Json();
    result.line().settings().forEach((setting, value) -> line.put(setting.key(), value));
    Holdup holdup = Holdup.of(result, bounds);
    ReplayBound bound = bounds.pickers();
    Decisions decisions = result.decisions();
    new Json()
        .put("instance", instance.name())
        .put("policy", policy)
        .put("valid", true)
        .put("times", times())
        .put("seed", options.seed())
        .put("makespan", Seconds.exact(result.makespan()))
        .put("staticMakespan", Seconds.exact(result.staticMakespan()))
        .put("lowerBound", bound.seconds())
        .put("boundInExpectation", bound.inExpectation())
        .put("cartonLimitBound", bounds.cartonLimitSeconds())
        .put("mergeGapBound", bounds.mergeGapSeconds())
        .put("heldBackBy", holdup.cause().label())
        .put("explanation", holdup.explanation())
        .put("completedOrders", result.completedOrders())
        .put("ordersPerHour", result.throughput())
        .put("visitsPerBox", result.visitsPerBox())
        .put("recirculationRate", result.recirculationRate())
        .put("plannedVisitsDeviation", result.plannedVisitsDeviation())
        .put("utilizationDeviation", result.utilizationDeviation())
        .put("zoneUtilization", result.zones().stream().map(ZoneResult::utilization).toList())
        .put("zones", result.zones().stream().map(ReplayReport::json).toList())
        .put("slowZone", result.slowZone())
        .put("stockOuts", result.stockOuts())
        .put("decisions", decisions.count())
        .put("secondsPerDecision", seconds(decisions.mean()))
        .put("longestDecision", seconds(decisions.longest()))
        .put("warnings", result.warnings())
        .put("line", line)
        .put(
            "guessed",
            Arrays.stream(LineSetting.values())
                .filter(setting -> result.line().origin(setting).isGuess())
                .map(LineSetting::key)
                .toList())
        .put("seconds", seconds)
        .print(out);
  }

  String html() throws IOException {
    String routedBy = policy == null ? "a routing fixed in advance" : policy;
    return new ReplayPage(instance, routedBy, result, bounds, settings().rows(), summary().rows())
        .html();
  }

  private TextTable summary() {
    ReplayBound bound = bounds.pickers();
    TextTable table = new TextTable();
    table.row("instance", instance);
    table.row("policy", policy == null ? "a valid routing, fixed in advance" : policy);
    table.row("times", times() + ", seed " + options.seed());
    result.slowZone().ifPresent(zone -> table.row("slow zone", zone));
    options.stockOuts().ifPresent(rules -> table.row("late refills", result.stockOuts()));
    table.row("simulated makespan", Seconds.format(result.makespan()) + " s" + aboveBound());
    table.row(
        "static makespan",
        Seconds.format(result.staticMakespan())
            + (bound.inExpectation() ? " s, at the instance's times" : " s"));
    table.row(
        "lower bound",
        TextTable.number(bound.seconds(), 3)
            + (bound.inExpectation() ? " s, in expectation, at the true mean times" : " s"));
    table.row(
        "carton limit bound",
        TextTable.number(bounds.cartonLimitSeconds(), 3)
            + (bound.inExpectation() ? " s, in expectation" : " s"));
    table.row("merge gap bound", TextTable.number(bounds.mergeGapSeconds(), 3) + " s");
    table.row("held back by", Holdup.of(result, bounds).explanation());
    table.row("throughput", TextTable.number(result.throughput(), 1) + " orders an hour");
    table.row("visits per box", TextTable.number(result.visitsPerBox(), 2));
    table.row("recirculations", TextTable.number(result.recirculationRate(), 2) + " per order");
    table.row("sd of planned visits", TextTable.number(result.plannedVisitsDeviation(), 1));
    table.row("sd of utilisation", TextTable.percent(result.utilizationDeviation(), 1));
    table.row(
        "time per decision",
        millis(result.decisions().mean()) + ", longest " + millis(result.decisions().longest()));
    return table;
  }

  void printTable(PrintWriter out) {
    summary().print(out);
    out.println();
    settings().print(out);
    out.println();
    TextTable zones = new TextTable(1, 2, 3, 4, 5, 6);
    zones.row("zone", "visits", "planned", "busy s", "blocked s", "starved s", "utilisation");
    for (ZoneResult zone : result.zones()) {
      zones.row(
          zone.zone(),
          zone.visits(),
          zone.plannedVisits(),
          tenths(Seconds.of(zone.busy())),
          tenths(Seconds.of(zone.blocked())),
          tenths(Seconds.of(zone.starved())),
          tenths(100 * zone.utilization()) + "%");
    }
    zones.print(out);
  }

  /** The settings in force, by the options that change them. Variances need stochastic times. */
  private TextTable settings() {
    Line line = result.line();
    TextTable table = new TextTable(1).row("setting", "value", "from");
    for (LineSetting setting : LineSetting.values()) {
      boolean variance =
          setting == LineSetting.BASE_TIME_VARIANCE || setting == LineSetting.PICK_TIME_VARIANCE;
      if (!variance || options.times() == Times.STOCHASTIC) {
        table.row(
            "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-'),
            TextTable.number(line.get(setting), 3),
            switch (line.origin(setting)) {
              case GIVEN -> "the command line";
              case INSTANCE -> "the instance";
              case INSTANCE_AS_GUESSED -> "the instance, and the same as our guess";
              case PAPER -> "the paper";
              case GUESSED -> "our guess";
            });
      }
    }
    return table;
  }

  private String aboveBound() {
    double pickers = bounds.pickers().seconds();
    return bounds.strongestSeconds() > pickers
        ? above(pickers, "the bound") + above(bounds.strongestSeconds(), "that of the conveyor")
        : above(pickers, "the bound");
  }

  private String above(double bound, String name) {
    if (bound == 0) {
      return "";
    }
    double excess = Seconds.of(result.makespan()) / bound - 1;
    return ", %s %s %s"
        .formatted(TextTable.percent(Math.abs(excess), 1), excess < 0 ? "below" : "above", name);
  }

  private String times() {
    return options.times().name().toLowerCase(Locale.ROOT);
  }

  private static Json json(ZoneResult zone) {
    return new Json()
        .put("zone", zone.zone())
        .put("visits", zone.visits())
        .put("plannedVisits", zone.plannedVisits())
        .put("units", zone.units())
        .put("busy", Seconds.exact(zone.busy()))
        .put("blocked", Seconds.exact(zone.blocked()))
        .put("starved", Seconds.exact(zone.starved()));
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  private static String millis(Duration time) {
    return TextTable.number(1000 * seconds(time), 4) + " ms";
  }
}
