package org.zoneroute.report.internal.pages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Zone;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Figure.Chart;
import org.zoneroute.report.internal.Figure.Kind;
import org.zoneroute.report.internal.Figure.Series;
import org.zoneroute.report.internal.Page;
import org.zoneroute.report.internal.Page.Headline;
import org.zoneroute.report.internal.TitledTable;

/**
 * The report of a new rackplan: maps of zones by SKUs before and after, and the moves.
 *
 * @param gains what the new rackplan achieves, to stand first
 * @param summary the names and values that the command prints
 */
public record RackplanPage(
    Instance before, Rackplan after, List<Headline> gains, List<List<String>> summary) {

  /** The faces of a map that have one colour. */
  private record Layer(String name, int style, Function<Restocking, List<String>> zones) {}

  public String html() throws IOException {
    List<Restocking> skus = Restocking.between(before, after);
    List<Restocking> moving = skus.stream().filter(Restocking::moves).toList();
    Page page = new Page("Rackplan for " + before.name(), Parts.size(before));
    List<Headline> headlines = new ArrayList<>(gains);
    headlines.add(
        new Headline(
            "Faces filled anew",
            "" + count(skus, Restocking::added),
            "%s cleared, %s kept"
                .formatted(count(skus, Restocking::removed), count(skus, Restocking::kept))));
    headlines.add(new Headline("SKUs that move", "" + moving.size(), "of " + skus.size()));
    page.headlines(headlines);
    if (!skus.isEmpty()) {
      Layer removed = new Layer("cleared", Series.RED, Restocking::removed);
      Layer added = new Layer("filled anew", Series.BLUE, Restocking::added);
      page.figures(List.of(map("Before", before.rackplan(), removed, skus, moving)));
      page.figures(List.of(map("After", after, added, skus, moving)));
    }
    page.table(moves(moving));
    page.table(Parts.summary(summary));
    return page.html();
  }

  private static int count(List<Restocking> skus, Function<Restocking, List<String>> zones) {
    return skus.stream().mapToInt(sku -> zones.apply(sku).size()).sum();
  }

  private static Figure map(
      String title, Rackplan plan, Layer changed, List<Restocking> skus, List<Restocking> moving) {
    List<String> zones = plan.zones().stream().map(Zone::id).toList();
    boolean some = !moving.isEmpty() && moving.size() < skus.size();
    List<Chart> charts = new ArrayList<>();
    charts.add(chart(some ? "All SKUs" : "", zones, skus, changed));
    if (some) {
      charts.add(chart("SKUs that move", zones, moving, changed));
    }
    return new Figure(
        title, "Each mark is a pick face. The most ordered SKUs are on the left.", charts);
  }

  private static Chart chart(
      String name, List<String> zones, List<Restocking> skus, Layer changed) {
    Map<String, Double> rows = new HashMap<>();
    zones.forEach(zone -> rows.put(zone, (double) rows.size()));
    List<Series> series = new ArrayList<>();
    for (Layer layer : List.of(new Layer("kept", Series.GREY, Restocking::kept), changed)) {
      List<List<Double>> faces = new ArrayList<>();
      for (int column = 0; column < skus.size(); column++) {
        for (String zone : layer.zones().apply(skus.get(column))) {
          faces.add(List.of((double) column, Objects.requireNonNull(rows.get(zone))));
        }
      }
      series.add(new Series(layer.name(), layer.style(), false, faces));
    }
    List<String> columns = skus.stream().map(Restocking::sku).toList();
    return new Chart(name, Kind.MAP, Axis.of("SKU", columns), Axis.of("Zone", zones), series);
  }

  private static TitledTable moves(List<Restocking> moving) {
    List<List<String>> rows = new ArrayList<>();
    for (Restocking sku : moving) {
      rows.add(
          List.of(
              sku.sku(),
              "" + sku.units(),
              sku.before().size() + " → " + sku.after().size(),
              String.join(", ", sku.removed()),
              String.join(", ", sku.added())));
    }
    return new TitledTable(
        "Moves", "", "lrrww", List.of("SKU", "Units", "Faces", "Take out of", "Put into"), rows);
  }
}
