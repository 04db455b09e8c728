package org.zoneroute.instances.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.InvalidInputException;

/** The rows of a text file or a sheet, which can be read more than once. */
public abstract class Table {
  private static final int SAMPLE_ROWS = 2000;
  private static final int SAMPLE_SIZE = 4_000_000;

  private @Nullable List<Row> sample;
  private @Nullable InvalidInputException sampleFailure;

  /** Gives the visitor each row that is not blank, for as long as it returns true. */
  public abstract void scan(Predicate<Row> visitor) throws IOException;

  /** What separates cells, or nothing in a sheet, whose cells cannot slip into other columns. */
  public abstract String separator();

  /** The kind of file, for people. */
  public abstract String format();

  /** The encoding, for people. */
  public abstract String encoding();

  /** What the user should know about how the rows were got. Complete after a full scan. */
  public abstract List<String> notes();

  /** How a message names a row. */
  public final String place(int number) {
    return (separator().isEmpty() ? "row " : "line ") + number;
  }

  /** The first rows, from which the layout is judged. */
  public final List<Row> sample() {
    if (sample == null) {
      throw new IllegalStateException("the sample has not been taken");
    }
    return sample;
  }

  /** Takes the sample. A fault is kept for later, since the separator may be the wrong one. */
  final void takeSample() throws IOException {
    List<Row> rows = new ArrayList<>();
    long[] size = {0};
    sample = rows;
    try {
      scan(
          row -> {
            rows.add(row);
            row.cells().forEach(cell -> size[0] += cell.length() + 8);
            return rows.size() < SAMPLE_ROWS && size[0] < SAMPLE_SIZE;
          });
    } catch (InvalidInputException e) {
      sampleFailure = e;
    }
  }

  final boolean isEmpty() {
    return sample().isEmpty() && sampleFailure == null;
  }

  final Table requireReadable() {
    if (sampleFailure != null) {
      throw sampleFailure;
    }
    if (isEmpty()) {
      throw new InvalidInputException("the file is empty; export it again");
    }
    return this;
  }

  static void requireWithin(long count, long limit, String what) {
    if (count > limit) {
      throw new InvalidInputException("more than " + limit + " " + what + ", which is the limit");
    }
  }
}
