package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;

/** Whole-process runs on lopsided rackplans, on unequal zones and on many zones. */
final class HardSuites {
  private static final int SEEDS = 10;
  private static final Path REFERENCES = ProcessRun.ROOT.resolve("../shared/hard");

  /** Drawing a hub rackplan takes longer than solving it, so drawn instances are kept here. */
  private static final Path DRAWN = ProcessRun.ROOT.resolve("modules/benchmarks/target/hard");

  private HardSuites() {}

  /** The hard reference instances. */
  static void references(PrintStream out) throws IOException, InterruptedException {
    if (!Files.isDirectory(REFERENCES)) {
      out.println("Skipped: there is no folder " + REFERENCES);
      return;
    }
    header(out);
    for (String kind : HardKinds.byName().keySet()) {
      row(out, kind + "-20000", List.of(reference(kind + "-20000")));
    }
    Suite.header(out, "instance", "command", "makespan", "bound", "seconds");
    Path slowScan = reference("optimised-slow-scan-5000");
    Path wide = reference("zones-400");
    result(out, "solve", slowScan, "--time-limit", 10);
    result(out, "bounds", wide);
    result(out, "replay", wide, "--policy", "aora");
  }

  /** Ten more instances of each hard kind. */
  static void seeds(PrintStream out) throws IOException, InterruptedException {
    header(out);
    for (Map.Entry<String, LongFunction<Instance>> kind : HardKinds.byName().entrySet()) {
      List<Path> files = new ArrayList<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        files.add(drawn(kind.getKey(), kind.getValue(), seed));
      }
      row(out, kind.getKey(), files);
    }
  }

  /** The ten weeks, with zones whose speeds range from 0.8 to 1.6. */
  static void speeds(PrintStream out) throws IOException, InterruptedException {
    Suite.header(out, "week", "makespan", "bound", "gap (%)", "seconds");
    for (int week = 1; week <= 10; week++) {
      Generator generator = Generator.of("week" + week).speeds(0.8, 1.6);
      Path file = drawn("speeds-week" + week, seed -> generator.seed(seed).generate(), 1);
      ProcessRun run = ProcessRun.of("solve", file);
      Suite.row(
          out, week, run.text("makespan"), run.text("lowerBound"), percent(run), run.seconds());
    }
  }

  private static void header(PrintStream out) {
    Suite.header(
        out,
        "instances",
        "runs",
        "worst gap, --time-limit 1 (%)",
        "worst gap, no limit (%)",
        "median (s)",
        "slowest (s)");
  }

  private static void row(PrintStream out, String name, List<Path> files)
      throws IOException, InterruptedException {
    double early = 0;
    double late = 0;
    double[] seconds = new double[files.size()];
    for (int at = 0; at < seconds.length; at++) {
      early = Math.max(early, percent(ProcessRun.of("solve", files.get(at), "--time-limit", 1)));
      ProcessRun run = ProcessRun.of("solve", files.get(at));
      late = Math.max(late, percent(run));
      seconds[at] = run.seconds();
    }
    double slowest = DoubleStream.of(seconds).max().orElseThrow();
    Suite.row(out, name, files.size(), early, late, Suite.median(seconds), slowest);
  }

  private static void result(PrintStream out, String command, Path file, Object... flags)
      throws IOException, InterruptedException {
    List<Object> args = new ArrayList<>(List.of(command, file));
    args.addAll(List.of(flags));
    ProcessRun run = ProcessRun.of(args.toArray());
    Suite.row(
        out,
        file.getFileName(),
        command,
        run.text("makespan"),
        run.text("lowerBound"),
        run.seconds());
  }

  private static double percent(ProcessRun run) {
    return 100 * run.number("gap");
  }

  private static Path reference(String name) {
    return REFERENCES.resolve(name + ".json.gz");
  }

  private static Path drawn(String name, LongFunction<Instance> kind, int seed) throws IOException {
    Path file = Files.createDirectories(DRAWN).resolve(name + "-" + seed + ".json");
    if (!Files.exists(file)) {
      Instances.write(kind.apply(seed), file);
    }
    return file;
  }
}
