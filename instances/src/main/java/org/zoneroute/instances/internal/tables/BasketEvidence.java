package org.zoneroute.instances.internal.tables;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.zoneroute.instances.internal.Row;

/**
 * Whether rows without a header can only be baskets. Baskets differ in length, and what starts one
 * turns up later in another; in a table, each column keeps to its own kind of value.
 */
final class BasketEvidence {
  private BasketEvidence() {}

  static boolean isClear(List<Row> sample) {
    // The ends may be a title and a total, which would make a table look ragged.
    if (sample.size() > 5 && !isRagged(sample.subList(1, sample.size() - 1))) {
      return false;
    }
    Set<String> later = new HashSet<>();
    sample.forEach(row -> row.filled().stream().skip(1).forEach(later::add));
    return isRagged(sample)
        && Looks.share(sample, row -> row.filled().size() < row.width()) < 0.2
        && Looks.share(sample, row -> later.contains(row.cell(0))) >= 0.2
        && !startsWithIds(sample)
        && !hasQuantities(sample);
  }

  private static boolean isRagged(List<Row> rows) {
    return rows.stream()
        .map(BasketEvidence::items)
        .distinct()
        .allMatch(count -> Looks.share(rows, row -> items(row) == count) <= 0.9);
  }

  private static int items(Row row) {
    return (int) row.cells().stream().filter(cell -> !Looks.missing(cell)).count();
  }

  /** Numbers that never fall, never repeat or count the items would pass for numbered SKUs. */
  private static boolean startsWithIds(List<Row> sample) {
    List<Row> rows = sample.stream().filter(row -> Looks.integer(row.cell(0))).toList();
    if (rows.size() < 0.8 * sample.size()) {
      return false;
    }
    long[] firsts = rows.stream().mapToLong(row -> Long.parseLong(row.cell(0))).toArray();
    return Arrays.equals(firsts, Arrays.stream(firsts).sorted().toArray())
        || Arrays.stream(firsts).distinct().count() == firsts.length
        || rows.stream().allMatch(row -> row.width() == 2 || row.width() == 3)
        || Looks.share(rows, row -> Long.parseLong(row.cell(0)) == items(row) - 1) > 0.8;
  }

  private static boolean hasQuantities(List<Row> sample) {
    return Looks.share(
            sample, row -> row.width() % 2 == 0 && Quantities.looksLikeCount(row.cell(1)))
        > 0.8;
  }
}
