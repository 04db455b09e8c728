package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.problem.Instance;
import org.zoneroute.replay.Times;
import org.zoneroute.replay.internal.Figure;
import org.zoneroute.replay.internal.PaperFigures;
import org.zoneroute.replay.internal.Study;
import org.zoneroute.replay.internal.StudySummary;

/** What {@code study} prints. */
record StudyReport(Study study, StudySummary summary) {
  private static final List<Figure> MAKESPANS =
      List.of(Figure.ABOVE_BOUND, Figure.SLOW_ZONE, Figure.STOCK_OUTS);

  void printJson(PrintWriter out) throws IOException {
    Json policies = new Json();
    for (String policy : study.policies()) {
      Json figures = new Json();
      for (Figure figure : figures()) {
        Json byWeek = new Json();
        weeks().forEach(week -> byWeek.put(week, summary.mean(figure, policy, week)));
        figures.put(
            figure.key(),
            new Json()
                .put("mean", summary.mean(figure, policy))
                .put("margin95", summary.margin(figure, policy))
                .put("paper", PaperFigures.mean(figure, policy))
                .put("weeks", byWeek));
      }
      policies.put(policy, figures);
    }
    Json bounds = new Json();
    weeks().forEach(week -> bounds.put(week, summary.lowerBound(week)));
    new Json()
        .put("runs", study.size())
        .put("seeds", study.seeds())
        .put("lowerBounds", bounds)
        .put("boundInExpectation", stochastic())
        .put("policies", policies)
        .print(out);
  }

  void printTables(PrintWriter out) {
    out.println(
        "Synthetic weeks: %s, of %s orders. Seeds: %s. Times: %s."
            .formatted(
                weeks().size(),
                study.weeks().get(0).orders().size(),
                study.seeds(),
                stochastic() ? "stochastic, so bounds hold in expectation" : "deterministic"));
    out.println("The paper's figures are for ten weeks of 20000 real orders.");
    Table means = table("mean of the weeks");
    for (Figure figure : figures()) {
      row(means, figure.label(), policy -> text(figure, summary.mean(figure, policy)));
      if (study.seeds() > 1 && MAKESPANS.contains(figure)) {
        row(means, "  95% margin", policy -> margin(figure, summary.margin(figure, policy)));
      }
      row(means, "  paper", policy -> text(figure, PaperFigures.mean(figure, policy)));
    }
    Table makespans = table("above the bound of");
    Table visits = table("visits per box (paper)");
    for (String week : weeks()) {
      row(
          makespans,
          week + ", " + Table.number(summary.lowerBound(week), 0) + " s",
          policy -> text(Figure.ABOVE_BOUND, summary.mean(Figure.ABOVE_BOUND, policy, week)));
      row(
          visits,
          week,
          policy ->
              format("%.2f", summary.mean(Figure.VISITS, policy, week))
                  + format(" (%.1f)", PaperFigures.visits(policy, week)));
    }
    for (Table table : List.of(means, makespans, visits)) {
      out.println();
      table.print(out);
    }
  }

  private boolean stochastic() {
    return study.options().times() == Times.STOCHASTIC;
  }

  private List<String> weeks() {
    return study.weeks().stream().map(Instance::name).toList();
  }

  private List<Figure> figures() {
    return Arrays.stream(Figure.values())
        .filter(figure -> study.scenarios().contains(figure.scenario()))
        .toList();
  }

  private Table table(String title) {
    Table table = new Table(IntStream.rangeClosed(1, study.policies().size()).toArray());
    row(table, title, policy -> policy);
    return table;
  }

  private void row(Table table, String label, Function<String, String> cell) {
    table.row(Stream.concat(Stream.of(label), study.policies().stream().map(cell)).toArray());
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
