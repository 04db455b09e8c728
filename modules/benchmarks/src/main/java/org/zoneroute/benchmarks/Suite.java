package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** A group of measurements that prints its figures as Markdown tables. */
@FunctionalInterface
interface Suite {
  void run(PrintStream out) throws Exception;

  /** Prints a table's header. */
  static void header(PrintStream out, String... names) {
    out.println();
    row(out, (Object[]) names);
    out.println("|---".repeat(names.length) + "|");
  }

  /** Prints a table's row, with three significant digits for a {@code double}. */
  static void row(PrintStream out, Object... cells) {
    for (Object cell : cells) {
      out.print("| " + (cell instanceof Double number ? rounded(number) : cell) + " ");
    }
    out.println("|");
  }

  /** The middle value, or the higher of the two. */
  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static String rounded(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number, new MathContext(3)).toPlainString()
        : Double.toString(number);
  }
}
