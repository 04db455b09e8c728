package org.zoneroute.instances.internal;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.zoneroute.problem.InvalidInputException;

/** The rows of a text file under one separator. */
final class CsvTable extends Table {
  /** A line added at the end. FastCSV accepts a quote that is never closed, which swallows it. */
  private static final String END = "\0end";

  private static final String UNCLOSED = "a quote opens and is not closed; close or remove it";

  private final Input input;
  private final Encoding encoding;
  private final char separator;
  private final boolean declared;
  private final boolean gzipped;

  /**
   * A view of the input.
   *
   * @param declared whether the first line is Excel's {@code sep=;} rather than a row
   */
  CsvTable(Input input, Encoding encoding, char separator, boolean declared) throws IOException {
    if (separator == '"' || separator == '\n' || separator == '\r' || separator == 0) {
      throw new InvalidInputException("a quote or a line end cannot be the separator");
    }
    this.input = input;
    this.encoding = encoding;
    this.separator = separator;
    this.declared = declared;
    gzipped = input.gzipped();
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    Handler handler = new Handler();
    try (CsvReader<List<String>> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(FileLimits.FIELD)
            .build(handler, new Ended(encoding.open(input)))) {
      boolean afterGap = false;
      for (List<String> cells : csv) {
        if (cells.size() == 1 && cells.get(0).equals(END)) {
          return;
        }
        Row row = new Row(handler.line(), cells, afterGap, List.of());
        afterGap = row.width() == 0;
        if (!afterGap && !(declared && row.number() == 1) && !visitor.test(row)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      throw explain(e).at(place(handler.line()));
    }
  }

  @Override
  public String separator() {
    return switch (separator) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      case ' ' -> "space";
      default -> String.valueOf(separator);
    };
  }

  @Override
  public String format() {
    return gzipped ? "text, gzip" : "text";
  }

  @Override
  public String encoding() {
    return encoding.toString();
  }

  @Override
  public List<String> notes() {
    return encoding.guessed()
        ? List.of("not UTF-8, so read as Windows-1252; for another code page give --encoding")
        : List.of();
  }

  private static InvalidInputException explain(CsvParseException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    if (cause instanceof InvalidInputException invalid) {
      return invalid;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return new InvalidInputException(
        String.valueOf(cause.getMessage()).contains("buffer size")
            ? "a cell passes the limit of " + FileLimits.FIELD + " characters, or " + UNCLOSED
            : "text follows a closing quote; put the whole cell in quotes, and double those in it",
        e);
  }

  /** Collects a row's cells, within the limits. */
  private final class Handler extends AbstractBaseCsvCallbackHandler<List<String>> {
    private List<String> cells = new ArrayList<>();
    private int size;
    private int breaks;
    private int swallowed;

    int line() {
      return (int) getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      requireWithin(line - 2, FileLimits.ROWS, "lines");
      cells = new ArrayList<>();
      size = 0;
      breaks = 0;
      swallowed = 0;
    }

    @Override
    protected void handleField(int column, char[] text, int from, int length, boolean quoted) {
      size += length;
      requireWithin(column + 1L, FileLimits.COLUMNS, "cells in a row");
      requireWithin(size, FileLimits.ROW, "characters in a row");
      String cell = new String(text, from, length);
      if (quoted && cell.endsWith(END)) {
        throw new InvalidInputException(UNCLOSED);
      }
      if (quoted && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)) {
        breaks += (int) (cell + ".").lines().count() - 1;
        swallowed += (int) cell.chars().filter(c -> c == separator).count();
      }
      cells.add(cell.equals(END) ? END : unwrap(Cells.trim(cell)));
    }

    /** A stray quote that a later inch mark closes makes one cell of whole rows. */
    @Override
    protected List<String> buildRecord() {
      if (breaks > 0 && cells.size() > 2 && swallowed == breaks * (cells.size() - 1)) {
        throw new InvalidInputException(
            "a quote opens here and takes in the next " + breaks + " rows; close or remove it");
      }
      return cells;
    }

    /** Exports write ="007" to keep Excel from dropping the zeros. */
    private String unwrap(String cell) {
      boolean wrapped = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
      return wrapped ? Cells.trim(cell.substring(2, cell.length() - 1)) : cell;
    }
  }

  /** A text and then the line {@link #END}. */
  private static final class Ended extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n" + END);

    Ended(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = text.read(buffer, offset, length);
      for (int i = 0; i < read; i++) {
        if (buffer[offset + i] == 0) {
          throw new InvalidInputException("a zero byte, so this is not text; export it as text");
        }
      }
      return read >= 0 ? read : end.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
