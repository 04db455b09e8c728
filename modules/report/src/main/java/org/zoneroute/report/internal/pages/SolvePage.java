package org.zoneroute.report.internal.pages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.zoneroute.lowerbounds.Bottleneck;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;
import org.zoneroute.problem.ZoneLoads;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.Page;
import org.zoneroute.report.internal.Page.Headline;
import org.zoneroute.report.internal.TitledTable;
import org.zoneroute.routing.RoutingResult;

/**
 * The report of a solve: the zone loads against the bound, and the bottleneck.
 *
 * @param summary the names and values that the command prints
 */
public record SolvePage(
    Instance instance, RoutingResult result, Bottleneck bottleneck, List<List<String>> summary) {
  /** Within this gap the prices are close to the best, so what they show can be relied on. */
  private static final double SETTLED_GAP = 0.01;

  private static final String ROUGH =
      " While the gap is this wide, better prices may show another picture.";

  public String html() throws IOException {
    Page page = new Page("Routing of " + instance.name(), Parts.size(instance));
    result.solverResult().map(SolveResult::warnings).orElse(List.of()).forEach(page::warning);
    page.headlines(headlines());
    Routing routing = result.routing().orElse(null);
    if (routing == null) {
      page.warning("The solver found no routing, so there are no loads to show.");
    } else {
      page.figures(
          List.of(
              new LoadFigure(
                      routing, result.lowerBound(), bottleneck.zones(), Axis.of(LoadFigure.LOAD))
                  .figure(
                      "Zone loads",
                      "A zone spends its base time on each box that visits, and its pick time on each unit."
                          + " The tallest bar is the makespan, and no routing brings it below the bound.")));
    }
    page.finding("Bottleneck", finding());
    page.table(tiedSkus());
    if (routing != null) {
      page.table(zones(routing.loads()));
    }
    page.table(Parts.summary(summary));
    return page.html();
  }

  private List<Headline> headlines() {
    OptionalDouble gap = result.gap();
    List<Headline> headlines = new ArrayList<>();
    headlines.add(new Headline("Makespan", time(result.makespan()), "the busiest zone's load"));
    headlines.add(new Headline("Lower bound", time(result.lowerBound()), "no routing can beat it"));
    headlines.add(
        new Headline(
            "Gap",
            gap.isPresent() ? Numbers.percent(gap.getAsDouble()) + "%" : "unknown",
            result.status().label() + " (" + result.stoppedBy().label() + ")"));
    if (result.routing().isPresent() && !instance.orders().isEmpty()) {
      long visits = result.routing().get().loads().totalVisits();
      headlines.add(
          new Headline(
              "Visits per box",
              Numbers.fixed((double) visits / instance.orders().size(), 2),
              visits + " in all"));
    }
    return headlines;
  }

  private static String time(OptionalDouble seconds) {
    return seconds.isPresent() ? Numbers.brief(seconds.getAsDouble()) + " s" : "none";
  }

  private String finding() {
    if (bottleneck.zones().isEmpty()) {
      return "The bound's prices single out no zone"
          + (settled() ? ": the rackplan lets the work spread over the whole line." : "." + ROUGH);
    }
    String zones =
        "The bound's prices single out %s of the %s zones, dearest first: %s."
            .formatted(
                bottleneck.zones().size(), instance.zones().size(), Parts.some(bottleneck.zones()));
    String skus =
        bottleneck.skus().isEmpty()
            ? ""
            : " The SKUs below are stocked nowhere else, and so tie work to them.";
    return zones + skus + (settled() ? "" : ROUGH);
  }

  private boolean settled() {
    return result.gap().orElse(1) <= SETTLED_GAP;
  }

  private TitledTable tiedSkus() {
    long[] demand = instance.demand();
    List<List<String>> rows = new ArrayList<>();
    for (Sku sku : bottleneck.skus()) {
      List<Zone> zones =
          Arrays.stream(instance.rackplan().zonesOf(sku.index()))
              .mapToObj(instance.zones()::get)
              .toList();
      rows.add(List.of(sku.id(), "" + demand[sku.index()], "" + zones.size(), Parts.some(zones)));
    }
    return new TitledTable(
        "SKUs that tie work to the bottleneck",
        "Those for which a face in another zone promises most come first.",
        "lrrl",
        List.of("SKU", "Units", "Faces", "Stocked in"),
        rows);
  }

  private TitledTable zones(ZoneLoads loads) {
    // The same number of decimals in every row, so that they line up.
    int decimals = Seconds.exact(instance.timeStep()).scale();
    List<List<String>> rows = new ArrayList<>();
    for (Zone zone : instance.zones()) {
      int at = zone.index();
      rows.add(
          List.of(
              zone.id(),
              "" + loads.visits(at),
              Numbers.fixed(Seconds.of(instance.baseTime(at)), decimals),
              "" + loads.units(at),
              Numbers.fixed(Seconds.of(instance.pickTime(at)), decimals),
              Numbers.fixed(Seconds.of(instance.initialLoad(at)), decimals),
              Numbers.fixed(Seconds.of(loads.load(at)), decimals),
              bottleneck.zones().contains(zone) ? "yes" : ""));
    }
    return new TitledTable(
        "Zones",
        "Load = visits × base time + units × pick time + initial load.",
        "lrrrrrrl",
        List.of(
            "Zone",
            "Visits",
            "Base time (s)",
            "Units",
            "Pick time (s)",
            "Initial load (s)",
            "Load (s)",
            "Bottleneck"),
        rows);
  }
}
