package org.zoneroute.modelling.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** The lines of an MPS file, without comments and split into fields. */
final class MpsLines {
  private static final int LONGEST_LINE = 1 << 16;
  private static final long LONGEST_FILE = 16L << 30;
  private static final int LONGEST_QUOTE = 60;

  /** Where each of fixed MPS's six fields starts and ends. */
  private static final int[][] FIXED = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

  /** Java's parser also takes hexadecimal, NaN and a trailing letter. Fortran writes D for E. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?+\\d++)?+");

  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  private final InputStream in;
  private final String source;
  private final boolean fixed;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] line = new byte[LONGEST_LINE];
  private int position;
  private int filled;
  private long consumed;
  private int previous;
  private long number;
  private String text = "";

  MpsLines(InputStream in, String source, boolean fixed) {
    this.in = in;
    this.source = source;
    this.fixed = fixed;
  }

  /** Moves to the next line that says something, and returns whether there is one. */
  boolean next() throws IOException {
    while (readLine()) {
      if (!text.isBlank() && !text.startsWith("*")) {
        return true;
      }
    }
    return false;
  }

  boolean isIndented() {
    return Character.isWhitespace(text.charAt(0));
  }

  /** The line's words, whatever the layout. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** The fields of a data line that are not blank. */
  List<String> fields() {
    if (!fixed) {
      return words();
    }
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int[] field : FIXED) {
      if (!slice(end, field[0]).isEmpty()) {
        throw error("text lies between the columns of fixed MPS; move it into a field");
      }
      end = field[1];
      fields.add(slice(field[0], end));
    }
    // Cards were numbered from column 73.
    if (!slice(end, 72).isEmpty()) {
      throw error("text lies past the last column of fixed MPS; move it into a field");
    }
    fields.removeIf(String::isEmpty);
    return fields;
  }

  /** A coefficient. */
  double finite(String field) {
    double value = INFINITY.matcher(field).matches() ? Double.NaN : parse(field);
    if (!Double.isFinite(value)) {
      throw error(quote(field) + " is infinite; give a finite number here");
    }
    return value;
  }

  /** A bound or a right-hand side, which may be infinite. */
  double limit(String field) {
    if (INFINITY.matcher(field).matches()) {
      return field.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double value = parse(field);
    return Math.abs(value) < 1e20 ? value : value * Double.POSITIVE_INFINITY;
  }

  ModelFileException error(String problem) {
    return new ModelFileException(source, number, problem);
  }

  static String quote(String field) {
    return field.length() > LONGEST_QUOTE
        ? "\"" + field.substring(0, LONGEST_QUOTE) + "...\""
        : "\"" + field + "\"";
  }

  private double parse(String field) {
    if (!NUMBER.matcher(field).matches()) {
      throw error(quote(field) + " is not a number; write it as 12, -0.5 or 1e3");
    }
    return Double.parseDouble(field.replace('d', 'e').replace('D', 'e'));
  }

  private String slice(int from, int to) {
    return text.substring(Math.min(from, text.length()), Math.min(to, text.length())).strip();
  }

  private boolean readLine() throws IOException {
    int next = previous == '\r' ? skipLineFeed() : read();
    if (next < 0) {
      return false;
    }
    number++;
    int length = 0;
    boolean ascii = true;
    for (; next >= 0 && next != '\n' && next != '\r'; next = read()) {
      if (next == 0 || length == LONGEST_LINE) {
        throw error(
            (next == 0 ? "holds a zero byte" : "is longer than " + LONGEST_LINE + " bytes")
                + ", so this is no MPS text; save it as ASCII or UTF-8, plain or with gzip");
      }
      ascii &= next < 128;
      line[length++] = (byte) next;
    }
    previous = next;
    text = ascii ? latin1(length) : decode(length);
    return true;
  }

  private String decode(int length) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(line, 0, length);
      return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString().replace("\uFEFF", "");
    } catch (CharacterCodingException notUtf8) {
      // Replacement characters could merge two names.
      return latin1(length);
    }
  }

  private String latin1(int length) {
    return new String(line, 0, length, StandardCharsets.ISO_8859_1);
  }

  private int skipLineFeed() throws IOException {
    int next = read();
    return next == '\n' ? read() : next;
  }

  private int read() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, in.read(buffer));
      consumed += filled;
      if (consumed > LONGEST_FILE) {
        throw new ModelFileException(
            source, 0, "unpacks to more than the limit of 16 GiB; use a smaller model");
      }
    }
    return position < filled ? buffer[position++] & 0xff : -1;
  }
}
