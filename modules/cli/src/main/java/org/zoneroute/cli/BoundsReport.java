package org.zoneroute.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.ModelBounds;
import org.zoneroute.lowerbounds.Bottleneck;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** What {@code bounds} prints. Where a solver's models were asked, their values take precedence. */
record BoundsReport(
    Instance instance,
    LowerBounds direct,
    @Nullable ModelBounds models,
    @Nullable Certificate certificate) {
  private static final int SKUS_SHOWN = 10;

  Json json() {
    Bottleneck bottleneck = direct.bottleneck();
    double[] bounds = bounds();
    Json json = new Json().put("instance", instance.name());
    for (int k = 0; k < bounds.length; k++) {
      json.put("lb" + (k + 1), bounds[k]);
    }
    json.put("lowerBound", Seconds.exact(direct.best()))
        .put("minZoneVisits", visits())
        .put("minZoneVisitsExact", visitsExact())
        .put("lb3RoundedUp", lb3RoundedUp())
        .put("lb4Converged", direct.lb4Converged())
        .put("prices", direct.prices())
        .put("bottleneckZones", bottleneck.zones().stream().map(Zone::id).toList())
        .put("bottleneckSkus", bottleneck.skus().stream().map(Sku::id).toList());
    return certificate == null
        ? json
        : json.put("certifiedBound", Seconds.exact(certificate.bound()));
  }

  void print(PrintWriter out) {
    double[] bounds = bounds();
    String visits = (visitsExact() ? "" : "at least ") + visits();
    String leastWork =
        instance.hasEqualTimes()
            ? "fewest visits: " + visits + " in all"
            : "least work, weighted by the zones' speeds";
    TextTable table =
        new TextTable(1)
            .row("LB1", time(bounds[0]), "one visit a box")
            .row("LB2", time(bounds[1]), leastWork)
            .row(
                "LB3",
                time(bounds[2]),
                "work tied to zones" + (lb3RoundedUp() ? ", rounded up" : ""))
            .row(
                "LB4",
                time(bounds[3]),
                "zone prices" + (direct.lb4Converged() ? "" : ", cut short"))
            .row("best", time(Seconds.of(direct.best())), "LB4, rounded up to a possible load");
    if (certificate != null) {
      table.row("certified", time(Seconds.of(certificate.bound())));
    }
    out.println(TextTable.printable(instance.toString()));
    table.print(out);
    out.println();
    printBottleneck(out);
  }

  private void printBottleneck(PrintWriter out) {
    Bottleneck bottleneck = direct.bottleneck();
    if (bottleneck.zones().isEmpty()) {
      out.println(
          instance.hasEqualTimes()
              ? "No bottleneck zone: all zones have the same price."
              : "No bottleneck zone: the prices follow the zones' speeds.");
      return;
    }
    long[] prices = direct.prices();
    double sum = (double) Arrays.stream(prices).sum();
    TextTable zones =
        new TextTable(1).row("bottleneck zone", "price share", "SKUs that tie work to it");
    for (Zone zone : bottleneck.zones()) {
      List<Sku> tied =
          bottleneck.skus().stream()
              .filter(sku -> instance.rackplan().stocks(zone.index(), sku.index()))
              .toList();
      String names = tied.stream().limit(SKUS_SHOWN).map(Sku::id).collect(Collectors.joining(", "));
      zones.row(
          zone.id(),
          TextTable.percent((double) prices[zone.index()] / sum, 2),
          names + (tied.size() > SKUS_SHOWN ? " and " + (tied.size() - SKUS_SHOWN) + " more" : ""));
    }
    zones.print(out);
  }

  private double[] bounds() {
    return models == null
        ? new double[] {direct.lb1(), direct.lb2(), direct.lb3(), direct.lb4()}
        : new double[] {models.lb1(), models.lb2(), models.lb3(), direct.lb4()};
  }

  private long visits() {
    return models == null ? direct.minZoneVisits() : models.minZoneVisits();
  }

  private boolean visitsExact() {
    return models != null || direct.visitsExact();
  }

  private boolean lb3RoundedUp() {
    return models != null && models.form() == Form.INTEGER;
  }

  private static String time(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP).toPlainString() + " s";
  }
}
