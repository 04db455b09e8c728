package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Disturbance;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayBound;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.Times;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.Policy;
import org.zoneroute.routing.policy.PolicyOptions;
import org.zoneroute.routing.policy.Priced;
import org.zoneroute.routing.sequence.Sequencing;

/**
 * How plans hold on the conveyor: the makespan in percent above LB4, under stochastic times, as the
 * mean of three seeds. No figure here depends on the machine's speed.
 */
final class ConveyorSuites {
  private static final int SEEDS = 3;
  private static final ReplayOptions BASE = ReplayOptions.defaults().withTimes(Times.STOCHASTIC);
  private static final ReplayOptions SLOW = BASE.withDisturbance(Disturbance.SLOW_ZONE);
  private static final ReplayOptions OUTS = BASE.withDisturbance(Disturbance.STOCK_OUTS);

  private ConveyorSuites() {}

  /** {@code priced} beside {@code aora} and {@code rhorp}, and beside {@code aora} if disturbed. */
  static void priced(WeekKind kind, PrintStream out) {
    Suite.header(
        out,
        kind.label(),
        "`aora`",
        "`rhorp`",
        "`priced`",
        "behind the better",
        "slow zone: `aora`",
        "`priced`",
        "stock-outs: `aora`",
        "`priced`");
    printWeeks(out, kind, ConveyorSuites::pricedRow);
  }

  /** An optimal routing as it is solved, reordered, levelled, and both. */
  static void sequenced(WeekKind kind, PrintStream out) {
    Suite.header(out, kind.label(), "as solved", "reordered", "levelled", "both");
    printWeeks(out, kind, ConveyorSuites::sequencedRow);
  }

  private static void printWeeks(PrintStream out, WeekKind kind, Function<Instance, double[]> row) {
    List<double[]> rows = new ArrayList<>();
    IntStream.rangeClosed(1, WeekKind.WEEKS)
        .parallel()
        .mapToObj(number -> row.apply(kind.week(number)))
        .forEachOrdered(
            figures -> {
              rows.add(figures);
              print(out, "week" + rows.size(), figures);
            });
    print(out, "mean", means(rows));
  }

  private static double[] pricedRow(Instance week) {
    double bound = ReplayBound.of(week, BASE).seconds();
    long[] prices = LowerBounds.of(week).prices();
    Supplier<Policy> aora = () -> Policies.create("aora", week);
    Supplier<Policy> priced = () -> Priced.withPrices(week, prices);
    double byAora = above(bound, week, aora, BASE);
    double byRhorp = above(bound, week, () -> Policies.create("rhorp", week), BASE);
    double byPriced = above(bound, week, priced, BASE);
    return new double[] {
      byAora,
      byRhorp,
      byPriced,
      byPriced - Math.min(byAora, byRhorp),
      above(bound, week, aora, SLOW),
      above(bound, week, priced, SLOW),
      above(bound, week, aora, OUTS),
      above(bound, week, priced, OUTS)
    };
  }

  private static double[] sequencedRow(Instance week) {
    double bound = ReplayBound.of(week, BASE).seconds();
    Routing solved = Policies.plan(week, PolicyOptions.defaults());
    Routing reordered = Sequencing.reorder(solved, Sequencing.DEFAULT_WINDOW);
    return List.of(solved, reordered, Sequencing.level(solved), Sequencing.level(reordered))
        .stream()
        .mapToDouble(plan -> above(bound, plan.instance(), () -> Policies.fixed(plan), BASE))
        .toArray();
  }

  private static double above(
      double bound, Instance week, Supplier<Policy> policy, ReplayOptions options) {
    return LongStream.rangeClosed(1, SEEDS)
        .map(seed -> Replay.run(week, policy.get(), options.withSeed(seed)).makespan())
        .mapToDouble(makespan -> 100 * (Seconds.of(makespan) / bound - 1))
        .average()
        .orElseThrow();
  }

  private static double[] means(List<double[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToDouble(column -> rows.stream().mapToDouble(row -> row[column]).sum() / rows.size())
        .toArray();
  }

  private static void print(PrintStream out, String name, double[] figures) {
    List<Object> cells = new ArrayList<>(List.of(name));
    for (double figure : figures) {
      cells.add(String.format(Locale.ROOT, "%.2f", figure));
    }
    Suite.row(out, cells.toArray());
  }
}
