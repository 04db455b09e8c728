package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.zoneroute.instances.internal.Cells;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** Numbers distinct ids as they first appear, within the limits. */
final class Ids {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+[1-9]\\d");

  private final String what;
  private final int limit;
  private final List<String> ids = new ArrayList<>();
  private Map<String, Integer> indices = new HashMap<>();
  private long text;

  Ids(String what, int limit) {
    this.what = what;
    this.limit = limit;
  }

  /** The id that a cell of an order file or a rackplan stands for. */
  static String of(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= 0xa0) {
        return Cells.unguard(normalize(cell));
      }
    }
    return Cells.unguard(cell);
  }

  /** Unifies what looks the same: kinds of space, and accents joined or apart. */
  private static String normalize(String cell) {
    char[] text = cell.toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (Character.getType(text[i]) == Character.SPACE_SEPARATOR) {
        text[i] = ' ';
      }
    }
    return Normalizer.normalize(new String(text), Normalizer.Form.NFC);
  }

  /** Whether a cell can be an id; if not, the row is rejected. */
  static boolean accepts(Row row, int column, Role role, Findings findings) {
    String cell = row.cell(column);
    if (Looks.missing(cell)) {
      findings.reject(row, "blank " + role.noun(), column);
      return false;
    }
    if (isRounded(cell)) {
      findings.reject(row, role.noun() + " rounded by a spreadsheet (export it as text)", column);
      return false;
    }
    return true;
  }

  /** Whether a cell is a long number that a spreadsheet has cut short, such as 4.00638E+12. */
  static boolean isRounded(String cell) {
    return cell.length() > 4
        && cell.charAt(cell.length() - 3) == '+'
        && ROUNDED.matcher(cell).matches();
  }

  int index(String id) {
    int newest = ids.size() - 1;
    if (newest >= 0 && id.equals(ids.get(newest))) {
      return newest; // An order's rows mostly stand together, and this spares hashing each.
    }
    Integer known = indices.get(id);
    if (known != null) {
      return known;
    }
    if (id.length() > Limits.ID_LENGTH) {
      throw new InvalidInputException(
          "the id %s passes the limit of %s characters".formatted(quote(id), Limits.ID_LENGTH));
    }
    text += id.length();
    requireWithin(ids.size() + 1L, limit, what);
    requireWithin(text, Limits.ID_TEXT, "characters in all ids together");
    indices.put(id, ids.size());
    ids.add(id);
    return ids.size() - 1;
  }

  boolean contains(String id) {
    return indices.containsKey(id);
  }

  List<String> list() {
    return ids;
  }

  /** Frees the memory that finding an id needs; only {@link #list} works afterwards. */
  void seal() {
    indices = Map.of();
  }

  static void requireWithin(long count, long limit, String what) {
    if (count > limit) {
      throw new InvalidInputException(
          "more than " + limit + " " + what + ", which is the limit; split the file");
    }
  }
}
