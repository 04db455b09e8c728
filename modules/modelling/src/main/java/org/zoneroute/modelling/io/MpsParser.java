package org.zoneroute.modelling.io;

import static org.zoneroute.modelling.io.MpsLines.quote;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.io.MpsModel.Column;
import org.zoneroute.modelling.io.MpsModel.Row;

/** Reads the sections of one MPS file. */
final class MpsParser {
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    ENDATA
  }

  private final MpsLines lines;
  private final MpsModel model = new MpsModel();
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private final Map<Section, String> setNames = new EnumMap<>(Section.class);
  private Section section = Section.NAME;
  private String objectiveName = "";
  private String columnName = "";
  private boolean marked;

  MpsParser(MpsLines lines) {
    this.lines = lines;
  }

  Model parse() throws IOException {
    while (lines.next()) {
      // Some writers do not indent the sense.
      if (lines.isIndented() || (section == Section.OBJSENSE && isSense(lines.words().get(0)))) {
        readData();
      } else {
        readHeading(lines.words());
      }
      if (section == Section.ENDATA) {
        return finish();
      }
    }
    throw lines.error("the file ends without ENDATA, so it may be cut short; copy it again");
  }

  private Model finish() throws IOException {
    // Some writers put a quadratic objective in a second part.
    if (lines.next() && lines.words().get(0).equals("NAME")) {
      throw lines.error("a second part follows ENDATA; keep one linear model in a file");
    }
    if (!seen.contains(Section.ROWS)) {
      throw lines.error("there is no ROWS section; give a whole MPS file");
    }
    if (model.objective == null && !objectiveName.isEmpty()) {
      throw lines.error("OBJNAME " + quote(objectiveName) + " is no N row; declare it in ROWS");
    }
    return model.build();
  }

  private void readHeading(List<String> words) {
    Optional<Section> named =
        Stream.of(Section.values()).filter(s -> s.name().equalsIgnoreCase(words.get(0))).findAny();
    if (named.isEmpty()) {
      throw lines.error(
          "%s is not a section of a linear MPS model; use %s, and indent data lines"
              .formatted(quote(words.get(0)), EnumSet.allOf(Section.class)));
    }
    section = named.get();
    if (!seen.add(section)) {
      throw lines.error("section " + section + " comes twice; join the two");
    }
    if (words.size() > 1) {
      List<String> rest = words.subList(1, words.size());
      if (section == Section.NAME) {
        model.name = String.join(" ", rest).replaceFirst(" FREE$", "");
      } else if (section == Section.OBJSENSE || section == Section.OBJNAME) {
        readObjective(String.join(" ", rest));
      } else {
        throw lines.error(quote(words.get(1)) + " follows " + section + "; indent data lines");
      }
    }
  }

  private void readData() {
    switch (section) {
      case OBJSENSE, OBJNAME -> readObjective(String.join(" ", lines.words()));
      case ROWS -> readRow(lines.fields());
      case COLUMNS -> readColumn();
      case RHS, RANGES -> readLimits(lines.fields());
      case BOUNDS -> readBound(lines.fields());
      default -> throw lines.error("data comes before ROWS; start a section in the first column");
    }
  }

  private static boolean isSense(String word) {
    return word.matches("(?i)(MIN|MAX)(IMI[SZ]E)?");
  }

  private void readObjective(String word) {
    if (section == Section.OBJNAME) {
      if (seen.contains(Section.ROWS)) {
        throw lines.error("OBJNAME comes after ROWS; put it before");
      }
      objectiveName = word;
    } else if (isSense(word)) {
      model.maximizing = word.toUpperCase(Locale.ROOT).startsWith("MAX");
    } else {
      throw lines.error(quote(word) + " is no objective sense; use MIN or MAX");
    }
  }

  private void readRow(List<String> fields) {
    String type = fields.isEmpty() ? "" : fields.get(0).toUpperCase(Locale.ROOT);
    if (fields.size() != 2 || type.length() != 1 || !"NEGL".contains(type)) {
      throw misshapen(fields, "a type (N, E, G or L) and a name");
    }
    String name = fields.get(1);
    Row row = new Row(type.charAt(0));
    if (model.rows.putIfAbsent(name, row) != null) {
      throw lines.error("row " + quote(name) + " is declared twice; rename one");
    }
    if (row.type == 'N'
        && model.objective == null
        && (objectiveName.isEmpty() || objectiveName.equals(name))) {
      model.objective = row;
    }
  }

  private void readColumn() {
    List<String> fields = lines.fields();
    if (fields.contains("'MARKER'")) {
      String marker = fields.get(fields.size() - 1);
      if (!marker.equals(marked ? "'INTEND'" : "'INTORG'")) {
        throw lines.error(
            "marker " + quote(marker) + " is out of place; alternate 'INTORG' and 'INTEND'");
      }
      marked = !marked;
      return;
    }
    if (fields.size() != 3 && fields.size() != 5) {
      throw misshapen(fields, "a column, then one or two pairs of row and value");
    }
    if (!fields.get(0).equals(columnName)) {
      columnName = fields.get(0);
      Column column = new Column();
      column.integer = marked;
      if (model.columns.putIfAbsent(columnName, column) != null) {
        throw lines.error("column " + quote(columnName) + " comes again; keep its lines together");
      }
    }
    for (int at = 1; at < fields.size(); at += 2) {
      if (!row(fields.get(at)).add(model.columns.size() - 1, lines.finite(fields.get(at + 1)))) {
        throw lines.error(
            "column %s has two values in row %s; keep one"
                .formatted(quote(columnName), quote(fields.get(at))));
      }
    }
  }

  private void readLimits(List<String> fields) {
    if (fields.size() < 2 || fields.size() > 5) {
      throw misshapen(fields, "a set's name if any, then one or two pairs of row and value");
    }
    int first = fields.size() % 2;
    requireOneSet(first == 0 ? "" : fields.get(0));
    for (int at = first; at < fields.size(); at += 2) {
      Row row = row(fields.get(at));
      String value = fields.get(at + 1);
      if (!Double.isNaN(section == Section.RHS ? row.rhs : row.range)) {
        throw lines.error(
            "row " + quote(fields.get(at)) + " comes twice in " + section + "; keep one value");
      }
      if (section == Section.RANGES) {
        row.range = lines.limit(value);
      } else {
        row.rhs = row.type == 'N' ? lines.finite(value) : lines.limit(value);
      }
      requireRange(row.lower(), row.upper(), fields.get(at));
    }
  }

  private void readBound(List<String> fields) {
    if (fields.size() < 2 || fields.size() > 4) {
      throw misshapen(fields, "a type, a set's name if any, a column, and a value");
    }
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    boolean valued = !List.of("FR", "MI", "PL", "BV").contains(type);
    // Both the set's name and a needless value are optional, so three fields can mean either.
    boolean named =
        fields.size() == 4
            || (fields.size() == 3 && !valued && namesSetAndColumn(fields.get(1), fields.get(2)));
    String name = fields.get(named ? 2 : 1);
    Column column = model.columns.get(name);
    if (valued && (fields.size() == 2 || (column == null && isColumn(fields.get(2)) && !named))) {
      throw misshapen(fields, "a value for bound type " + quote(type));
    }
    if (column == null) {
      throw lines.error("column " + quote(name) + " is unknown; list it in COLUMNS");
    }
    requireOneSet(named ? fields.get(1) : "");
    setBound(column, type, valued ? lines.limit(fields.get(fields.size() - 1)) : 0);
    requireRange(column.lower, column.upper, name);
  }

  private boolean namesSetAndColumn(String second, String third) {
    String set = setNames.get(section);
    return set == null ? isColumn(third) || !isColumn(second) : !set.isEmpty();
  }

  private boolean isColumn(String name) {
    return model.columns.containsKey(name);
  }

  private void setBound(Column column, String type, double value) {
    switch (type) {
      case "LO", "LI" -> column.lower = value;
      case "UP", "UI" -> column.upper = value;
      case "MI" -> column.lower = Double.NEGATIVE_INFINITY;
      case "PL" -> column.upper = Double.POSITIVE_INFINITY;
      case "FX" -> setBounds(column, value, value);
      case "FR" -> setBounds(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      case "BV" -> setBounds(column, 0, 1);
      default ->
          throw lines.error(
              "bound type %s is not supported; use LO, UP, FX, FR, MI, PL, BV, LI or UI"
                  .formatted(quote(type)));
    }
    column.integer |= List.of("LI", "UI", "BV").contains(type);
  }

  private static void setBounds(Column column, double lower, double upper) {
    column.lower = lower;
    column.upper = upper;
  }

  private void requireRange(double lower, double upper, String name) {
    if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
      throw lines.error(quote(name) + " would have to be infinite; give it a limit below 1e20");
    }
  }

  private void requireOneSet(String name) {
    String first = setNames.computeIfAbsent(section, unset -> name);
    if (!first.equals(name)) {
      throw lines.error(
          "%s has the sets %s and %s; keep one".formatted(section, quote(first), quote(name)));
    }
  }

  private Row row(String name) {
    Row row = model.rows.get(name);
    if (row == null) {
      throw lines.error("row " + quote(name) + " is unknown; declare it in ROWS");
    }
    return row;
  }

  private ModelFileException misshapen(List<String> fields, String expected) {
    return lines.error(
        "%s does not fit %s; give %s"
            .formatted(quote(String.join(" ", fields)), section, expected));
  }
}
