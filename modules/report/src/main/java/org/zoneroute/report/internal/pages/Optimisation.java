package org.zoneroute.report.internal.pages;

import java.util.List;
import java.util.OptionalDouble;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.Page.Headline;
import org.zoneroute.report.internal.TitledTable;

/**
 * What a search for a better rackplan achieved.
 *
 * @param before the best routing found on the old plan
 * @param after the best found on the new
 * @param boundMillis the makespan that no rackplan within the limits can beat
 * @param comparison the command's table of both plans, with its headings in the first row
 * @param notes what the command says of these figures
 */
public record Optimisation(
    Routing before,
    Routing after,
    long boundMillis,
    List<List<String>> comparison,
    List<String> notes) {
  List<Headline> headlines() {
    long from = before.loads().makespan();
    long to = after.loads().makespan();
    String change =
        from == to
            ? "as before"
            : "%s%% %s the %s s before"
                .formatted(
                    Numbers.percent(Math.abs((double) to / from - 1)),
                    to < from ? "below" : "above",
                    Seconds.format(from));
    return List.of(
        new Headline("Makespan", Seconds.format(to) + " s", change),
        new Headline(
            "Lower bound",
            Seconds.format(boundMillis) + " s",
            "for every rackplan within the limits"));
  }

  /** Both on one scale, so that the gain shows. */
  List<Figure> loads() {
    double top = Seconds.of(Math.max(before.loads().makespan(), after.loads().makespan()));
    Axis axis = top > 0 ? Axis.linear(LoadFigure.LOAD, 0, top) : Axis.of(LoadFigure.LOAD);
    OptionalDouble bound = OptionalDouble.of(Seconds.of(boundMillis));
    return List.of(
        new LoadFigure(before, bound, List.of(), axis)
            .figure("Zone loads before", "The best routing found on the old rackplan."),
        new LoadFigure(after, bound, List.of(), axis)
            .figure("Zone loads after", "The best routing found on the new rackplan."));
  }

  TitledTable table() {
    return Parts.printed("Old plan and new", "", "lrrr", comparison);
  }
}
