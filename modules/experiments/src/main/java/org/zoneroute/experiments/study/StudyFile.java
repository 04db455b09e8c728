package org.zoneroute.experiments.study;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.problem.InvalidInputException;

/** A study's runs as CSV. No cell holds users' text, so none needs quotes. */
final class StudyFile {
  private static final String HEADER =
      "week,policy,scenario,seed,makespan,lowerBound,visitsPerBox,plannedVisitsDeviation,"
          + "utilizationDeviation,recirculationRate,settings";
  private static final int COLUMNS = HEADER.split(",", -1).length;

  private StudyFile() {}

  /** The runs in a file; none if it does not exist yet. */
  static List<StudyRun> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (IOException e) {
      throw new InvalidInputException(
          file + ": exists, and cannot be read as a study's runs; name another file", e);
    }
    if (!lines.isEmpty() && !lines.get(0).replace("\uFEFF", "").equals(HEADER)) {
      throw new InvalidInputException(
          file + ": exists, and does not hold a study's runs; name another file");
    }
    List<StudyRun> runs = new ArrayList<>();
    for (int line = 1; line < lines.size(); line++) {
      try {
        if (!lines.get(line).isBlank()) {
          runs.add(parse(lines.get(line).split(",", -1)));
        }
      } catch (IllegalArgumentException e) {
        throw new InvalidInputException(
            "%s, line %s: \"%s\" is not a run; delete the line, and it is run again"
                .formatted(file, line + 1, lines.get(line)),
            e);
      }
    }
    return runs;
  }

  static void write(Collection<StudyRun> runs, Path file) {
    AtomicFile.writeString(
        file,
        runs.stream()
            .map(run -> row(run) + "\n")
            .collect(Collectors.joining("", HEADER + "\n", "")));
  }

  private static StudyRun parse(String[] cells) {
    if (cells.length != COLUMNS) {
      throw new IllegalArgumentException(cells.length + " cells");
    }
    return new StudyRun(
        new StudyRun.Key(
            cells[0], cells[1], Scenario.forLabel(cells[2]), Integer.parseInt(cells[3]), cells[10]),
        number(cells[4]),
        number(cells[5]),
        number(cells[6]),
        number(cells[7]),
        number(cells[8]),
        number(cells[9]));
  }

  private static double number(String cell) {
    return new BigDecimal(cell).doubleValue();
  }

  private static String row(StudyRun run) {
    StudyRun.Key key = run.key();
    String figures =
        DoubleStream.of(
                run.makespan(),
                run.lowerBound(),
                run.visitsPerBox(),
                run.plannedVisitsDeviation(),
                run.utilizationDeviation(),
                run.recirculationRate())
            .mapToObj(figure -> BigDecimal.valueOf(figure).toPlainString())
            .collect(Collectors.joining(","));
    return String.join(
        ",",
        key.week(),
        key.policy(),
        key.scenario().label(),
        Integer.toString(key.seed()),
        figures,
        key.settings());
  }
}
