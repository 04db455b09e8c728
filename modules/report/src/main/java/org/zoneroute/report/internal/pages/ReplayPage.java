package org.zoneroute.report.internal.pages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Holdup;
import org.zoneroute.replay.LineBounds;
import org.zoneroute.replay.ReplayBound;
import org.zoneroute.replay.ReplayResult;
import org.zoneroute.replay.ZoneResult;
import org.zoneroute.replay.ZoneTimeline;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Figure.Chart;
import org.zoneroute.report.internal.Figure.Flags;
import org.zoneroute.report.internal.Figure.Kind;
import org.zoneroute.report.internal.Figure.Series;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.Page;
import org.zoneroute.report.internal.Page.Headline;
import org.zoneroute.report.internal.TitledTable;

/**
 * The report of a replay: each zone's busy, blocked and starved time along the run.
 *
 * @param routedBy the policy's name, or a few words on the routing
 * @param settings the command's table of the line's settings, with its headings in the first row
 * @param summary the names and values that the command prints
 */
public record ReplayPage(
    Instance instance,
    String routedBy,
    ReplayResult result,
    LineBounds bounds,
    List<List<String>> settings,
    List<List<String>> summary) {
  /** The timeline has up to 256 slices. In pairs they are wide enough to point at. */
  private static final int SLICES_A_STEP = 2;

  private static final List<State> STATES =
      List.of(
          new State("busy", Series.BLUE, ZoneResult::busy, ZoneTimeline::busyMillis),
          new State("blocked", Series.ORANGE, ZoneResult::blocked, ZoneTimeline::blockedMillis),
          new State("starved", Series.PALE, ZoneResult::starved, ZoneTimeline::starvedMillis));

  private record State(String name, int style, ToLongFunction<ZoneResult> inAll, Slices inSlice) {}

  private interface Slices {
    long millis(ZoneTimeline timeline, int zone, int slice);
  }

  public String html() throws IOException {
    Page page =
        new Page("Replay of " + instance.name(), Parts.size(instance) + " · Routed by " + routedBy);
    result.warnings().forEach(page::warning);
    page.headlines(headlines());
    String holdup = Holdup.of(result, bounds).explanation();
    page.finding("What held the line back", Parts.capitalised(holdup) + ".");
    if (result.timeline().slices() > 0) {
      page.figures(List.of(alongTheRun()));
      page.figures(List.of(inAll()));
    }
    page.table(zones());
    page.table(Parts.printed("Settings of the line", "", "lrl", settings));
    page.table(Parts.summary(summary));
    return page.html();
  }

  private List<Headline> headlines() {
    ReplayBound bound = bounds.pickers();
    double excess = Seconds.of(result.makespan()) / bound.seconds() - 1;
    double busy = result.zones().stream().mapToDouble(ZoneResult::utilization).average().orElse(0);
    return List.of(
        new Headline(
            "Simulated makespan",
            Numbers.brief(Seconds.of(result.makespan())) + " s",
            bound.seconds() == 0
                ? ""
                : Numbers.fixed(100 * Math.abs(excess), 1)
                    + (excess < 0 ? "% below the bound" : "% above the bound")),
        new Headline(
            "Lower bound",
            Numbers.brief(bound.seconds()) + " s",
            bound.inExpectation() ? "in expectation" : "no policy can beat it"),
        new Headline("Pickers busy", Numbers.fixed(100 * busy, 1) + "%", "on average"),
        new Headline("Throughput", Numbers.fixed(result.throughput(), 1), "orders an hour"),
        new Headline("Recirculations", Numbers.fixed(result.recirculationRate(), 2), "per order"));
  }

  private Figure alongTheRun() {
    List<Series> series = new ArrayList<>();
    for (State state : STATES) {
      List<List<Double>> bands =
          instance.zones().stream().map(zone -> band(state, zone.index())).toList();
      series.add(new Series(state.name(), state.style(), false, bands));
    }
    double step = Seconds.of(SLICES_A_STEP * result.timeline().lengthMillis(0));
    Chart chart =
        new Chart(
            "",
            Kind.BANDS,
            Axis.stepped("Time (s)", Seconds.of(result.makespan()), step),
            Axis.of("Zone", Parts.zoneIds(instance.rackplan())),
            series);
    return new Figure(
        "Along the run",
        "Each zone's band shows how its picker spent each %s s. Blocked: a box waited, but the output buffer was full. Starved: no box was there. Bands too thin to split take the mixed colour."
            .formatted(Numbers.brief(step)),
        List.of(chart));
  }

  /** A zone's percentage of each step in a state. */
  private List<Double> band(State state, int zone) {
    ZoneTimeline timeline = result.timeline();
    List<Double> shares = new ArrayList<>();
    for (int first = 0; first < timeline.slices(); first += SLICES_A_STEP) {
      long part = 0;
      long whole = 0;
      for (int at = first; at < Math.min(first + SLICES_A_STEP, timeline.slices()); at++) {
        part += state.inSlice().millis(timeline, zone, at);
        whole += timeline.lengthMillis(at);
      }
      shares.add(percent(part, whole));
    }
    return shares;
  }

  private Figure inAll() {
    List<ZoneResult> zones = result.zones();
    List<Series> series = new ArrayList<>();
    for (State state : STATES) {
      series.add(
          Parts.series(
              state.name(),
              state.style(),
              zones.size(),
              at -> percent(state.inAll().applyAsLong(zones.get(at)), result.makespan())));
    }
    Chart chart =
        new Chart(
            "",
            Kind.STACKS,
            Axis.of("Zone", Parts.zoneIds(instance.rackplan())),
            Axis.linear("Share of the run (%)", 0, 100),
            series,
            null,
            result
                .slowZone()
                .map(zone -> new Flags("slow zone", List.of(zone.index())))
                .orElse(null));
    return new Figure("Over the whole run", "The zones are in conveyor order.", List.of(chart));
  }

  /** To one decimal. */
  private static double percent(long part, long whole) {
    return Math.rint(1000.0 * part / whole) / 10;
  }

  private TitledTable zones() {
    List<List<String>> rows = new ArrayList<>();
    for (ZoneResult zone : result.zones()) {
      List<String> row = new ArrayList<>();
      row.addAll(
          List.of(
              zone.zone().id(), "" + zone.visits(), "" + zone.plannedVisits(), "" + zone.units()));
      STATES.forEach(
          state -> row.add(Numbers.fixed(Seconds.of(state.inAll().applyAsLong(zone)), 1)));
      row.add(Numbers.fixed(100 * zone.utilization(), 1));
      rows.add(row);
    }
    return new TitledTable(
        "Zones",
        "Planned visits include the boxes that rode past a full input buffer.",
        "lrrrrrrr",
        List.of(
            "Zone",
            "Visits",
            "Planned",
            "Units",
            "Busy (s)",
            "Blocked (s)",
            "Starved (s)",
            "Utilisation (%)"),
        rows);
  }
}
