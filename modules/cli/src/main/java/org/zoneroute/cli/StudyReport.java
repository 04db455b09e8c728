package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.study.Figure;
import org.zoneroute.experiments.study.StudySummary;
import org.zoneroute.replay.Times;

/** What {@code study} prints. */
record StudyReport(StudySummary summary, int orders, @Nullable Integer recipes, Times times) {
  private static final List<Figure> MAKESPANS =
      List.of(Figure.ABOVE_BOUND, Figure.SLOW_ZONE, Figure.STOCK_OUTS);

  void printJson(PrintWriter out) throws IOException {
    Json policies = new Json();
    for (String policy : summary.policies()) {
      Json figures = new Json();
      for (Figure figure : summary.figures()) {
        Json byWeek = new Json();
        summary.weeks().forEach(week -> byWeek.put(week, summary.mean(figure, policy, week)));
        figures.put(
            figure.key(),
            new Json()
                .put("mean", summary.mean(figure, policy))
                .put("margin95", summary.margin(figure, policy))
                .put("paper", summary.paperMean(figure, policy))
                .put("weeks", byWeek));
      }
      policies.put(policy, figures);
    }
    Json bounds = new Json();
    summary.weeks().forEach(week -> bounds.put(week, summary.lowerBoundSeconds(week)));
    new Json()
        .put("runs", summary.runs())
        .put("seeds", summary.seeds())
        .put("lowerBounds", bounds)
        .put("boundInExpectation", stochastic())
        .put("recipes", recipes)
        .put("ours", summary.policies().stream().filter(p -> !summary.fromPaper(p)).toList())
        .put("policies", policies)
        .print(out);
  }

  void printTables(PrintWriter out) {
    out.println(
        "Synthetic weeks: %s, of %s. Seeds: %s. Times: %s."
            .formatted(
                summary.weeks().size(),
                orders + (recipes == null ? " orders" : " orders from " + recipes + " recipes"),
                summary.seeds(),
                stochastic() ? "stochastic, so bounds hold in expectation" : "deterministic"));
    out.println("The paper's figures are for ten weeks of 20000 real orders.");
    TextTable means = table("mean of the weeks");
    for (Figure figure : summary.figures()) {
      row(means, figure.label(), policy -> text(figure, summary.mean(figure, policy)));
      if (summary.seeds() > 1 && MAKESPANS.contains(figure)) {
        row(means, "  95% margin", policy -> margin(figure, summary.margin(figure, policy)));
      }
      row(means, "  paper", policy -> text(figure, summary.paperMean(figure, policy)));
    }
    TextTable makespans = table("above the bound of");
    TextTable visits = table("visits per box (paper)");
    for (String week : summary.weeks()) {
      row(
          makespans,
          week + ", " + TextTable.number(summary.lowerBoundSeconds(week), 0) + " s",
          policy -> text(Figure.ABOVE_BOUND, summary.mean(Figure.ABOVE_BOUND, policy, week)));
      row(
          visits,
          week,
          policy ->
              format("%.2f", summary.mean(Figure.VISITS, policy, week))
                  + (summary.fromPaper(policy)
                      ? format(" (%.1f)", summary.paperVisits(policy, week))
                      : ""));
    }
    for (TextTable table : List.of(means, makespans, visits)) {
      out.println();
      table.print(out);
    }
  }

  private boolean stochastic() {
    return times == Times.STOCHASTIC;
  }

  private TextTable table(String title) {
    TextTable table = new TextTable(IntStream.rangeClosed(1, summary.policies().size()).toArray());
    row(table, title, policy -> summary.fromPaper(policy) ? policy : policy + " (ours)");
    return table;
  }

  private void row(TextTable table, String label, Function<String, String> cell) {
    table.row(Stream.concat(Stream.of(label), summary.policies().stream().map(cell)).toArray());
  }

  private static String margin(Figure figure, OptionalDouble margin) {
    return text(figure, margin.orElse(Double.NaN));
  }

  private static String text(Figure figure, double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return switch (figure) {
      case ABOVE_BOUND, SLOW_ZONE, STOCK_OUTS, UTILIZATION_DEVIATION ->
          format("%.1f%%", 100 * value);
      case VISITS, RECIRCULATION -> format("%.2f", value);
      case PLANNED_VISITS_DEVIATION -> format("%.0f", value);
    };
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
