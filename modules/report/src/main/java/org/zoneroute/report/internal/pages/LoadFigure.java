package org.zoneroute.report.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;
import org.zoneroute.problem.ZoneLoads;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Figure.Chart;
import org.zoneroute.report.internal.Figure.Flags;
import org.zoneroute.report.internal.Figure.Kind;
import org.zoneroute.report.internal.Figure.Level;
import org.zoneroute.report.internal.Figure.Series;
import org.zoneroute.report.internal.Numbers;

/**
 * A routing's zone loads, split into visits and picks at each zone's own times.
 *
 * @param loadAxis to be shared by figures that stand side by side
 */
record LoadFigure(
    Routing routing, OptionalDouble boundSeconds, List<Zone> bottleneck, Axis loadAxis) {
  static final String LOAD = "Load (s)";

  Figure figure(String title, String note) {
    List<Zone> zones = routing.instance().zones();
    ZoneLoads loads = routing.loads();
    Comparator<Zone> busiestFirst = Comparator.comparingLong(zone -> -loads.load(zone.index()));
    return new Figure(
        title,
        note,
        List.of(
            chart("In conveyor order", zones),
            chart("Busiest first", zones.stream().sorted(busiestFirst).toList())));
  }

  private Chart chart(String name, List<Zone> zones) {
    Instance instance = routing.instance();
    ZoneLoads loads = routing.loads();
    List<Series> parts = new ArrayList<>();
    if (Arrays.stream(instance.initialLoads()).anyMatch(load -> load > 0)) {
      parts.add(part("initial load", Series.GREY, zones, instance::initialLoad));
    }
    parts.add(part("picks", Series.BLUE, zones, zone -> instance.work(zone, 0, loads.units(zone))));
    parts.add(
        part("visits", Series.ORANGE, zones, zone -> instance.work(zone, loads.visits(zone), 0)));
    List<Integer> flagged =
        IntStream.range(0, zones.size())
            .filter(at -> bottleneck.contains(zones.get(at)))
            .boxed()
            .toList();
    double bound = boundSeconds.orElse(0);
    return new Chart(
        name,
        Kind.STACKS,
        Axis.of("Zone", zones.stream().map(Zone::id).toList()),
        loadAxis,
        parts,
        boundSeconds.isEmpty()
            ? null
            : new Level("lower bound, " + Numbers.brief(bound) + " s", bound),
        flagged.isEmpty() ? null : new Flags("bottleneck", flagged));
  }

  private static Series part(String name, int style, List<Zone> zones, IntToLongFunction millis) {
    return Parts.series(
        name, style, zones.size(), at -> Seconds.of(millis.applyAsLong(zones.get(at).index())));
  }
}
