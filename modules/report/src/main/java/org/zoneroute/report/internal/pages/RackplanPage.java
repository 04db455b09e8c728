package org.zoneroute.report.internal.pages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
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
 * @param optimisation absent for a rackplan that was placed at random
 * @param summary the names and values that the command prints
 */
public record RackplanPage(
    Instance before,
    Rackplan after,
    @Nullable Optimisation optimisation,
    List<List<String>> summary) {
  private static final Layer KEPT = new Layer("kept", Series.GREY, Restocking::kept);
  private static final Layer CLEARED = new Layer("cleared", Series.RED, Restocking::removed);
  private static final Layer FILLED = new Layer("filled anew", Series.BLUE, Restocking::added);
  private static final String FACES =
      "Each mark is a pick face. The most ordered SKUs are on the left.";

  /** The faces of a map that have one colour. */
  private record Layer(String name, int style, Function<Restocking, List<String>> zones) {}

  public String html() throws IOException {
    List<Restocking> skus = Restocking.between(before, after);
    List<Restocking> moving = skus.stream().filter(Restocking::moves).toList();
    Page page = new Page("Rackplan for " + before.name(), Parts.size(before));
    List<Headline> headlines =
        new ArrayList<>(optimisation == null ? List.of() : optimisation.headlines());
    headlines.add(
        new Headline(
            "Moves",
            "" + count(skus, Restocking::added),
            "faces filled anew; %s cleared, %s kept"
                .formatted(count(skus, Restocking::removed), count(skus, Restocking::kept))));
    headlines.add(new Headline("SKUs that move", "" + moving.size(), "of " + skus.size()));
    page.headlines(headlines);
    if (optimisation != null) {
      optimisation.notes().forEach(note -> page.warning(Parts.capitalised(note) + "."));
      page.figures(optimisation.loads());
      page.table(optimisation.table());
    }
    List<String> oldZones = Parts.zoneIds(before.rackplan());
    if (!skus.isEmpty()) {
      page.figures(List.of(map("Before", FACES, oldZones, skus, List.of(KEPT, CLEARED))));
      page.figures(List.of(map("After", FACES, Parts.zoneIds(after), skus, List.of(KEPT, FILLED))));
    }
    if (!moving.isEmpty()) {
      List<String> zones =
          Stream.concat(oldZones.stream(), Parts.zoneIds(after).stream()).distinct().toList();
      String note = "Only the SKUs that move. A line joins the faces that one leaves and takes.";
      page.figures(List.of(map("Moves", note, zones, moving, List.of(KEPT, CLEARED, FILLED))));
    }
    page.table(moves(moving));
    page.table(Parts.summary(summary));
    return page.html();
  }

  private static int count(List<Restocking> skus, Function<Restocking, List<String>> zones) {
    return skus.stream().mapToInt(sku -> zones.apply(sku).size()).sum();
  }

  private static Figure map(
      String title, String note, List<String> zones, List<Restocking> skus, List<Layer> layers) {
    Map<String, Double> rows = new HashMap<>();
    zones.forEach(zone -> rows.put(zone, (double) rows.size()));
    List<Series> series = new ArrayList<>();
    for (Layer layer : layers) {
      List<List<Double>> faces = new ArrayList<>();
      for (int column = 0; column < skus.size(); column++) {
        for (String zone : layer.zones().apply(skus.get(column))) {
          faces.add(List.of((double) column, Objects.requireNonNull(rows.get(zone))));
        }
      }
      series.add(new Series(layer.name(), layer.style(), false, faces));
    }
    List<String> columns = skus.stream().map(Restocking::sku).toList();
    Chart chart = new Chart("", Kind.MAP, Axis.of("SKU", columns), Axis.of("Zone", zones), series);
    return new Figure(title, note, List.of(chart));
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
        "List of moves",
        "",
        "lrrww",
        List.of("SKU", "Units", "Faces", "Take out of", "Put into"),
        rows);
  }
}
