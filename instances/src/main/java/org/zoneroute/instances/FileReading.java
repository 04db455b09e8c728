package org.zoneroute.instances;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.tables.Findings;

/** How a file was read, in words for people. Immutable and thread-safe. */
public final class FileReading {
  private final String file;
  private final String format;
  private final String encoding;
  private final String separator;
  private final String layout;
  private final Map<String, String> columns;
  private final long rows;
  private final long skippedRows;
  private final List<String> notes;
  private final @Nullable Rest rest;

  /**
   * What an {@link ImportResult} has beyond its components, which are fixed as public API. The
   * reading of the first order file carries it.
   */
  record Rest(
      List<FileReading> orderFiles, Optional<FileReading> zoneFile, UnknownSkuCount unknownSkus) {}

  FileReading(String file, Findings findings) {
    this(file, findings, null);
  }

  FileReading(String file, Findings findings, @Nullable Rest rest) {
    this.rest = rest;
    this.file = file;
    format = findings.table().format();
    encoding = findings.table().encoding();
    separator = findings.table().separator();
    layout = findings.layout();
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(findings.columns()));
    rows = findings.usedRows();
    skippedRows = findings.invalidRows();
    notes = List.copyOf(findings.notes());
  }

  Optional<Rest> rest() {
    return Optional.ofNullable(rest);
  }

  /** The file's name. */
  public String file() {
    return file;
  }

  /** Text or a workbook, with the packing or the sheet. */
  public String format() {
    return format;
  }

  /** The encoding; empty for a workbook. */
  public String encoding() {
    return encoding;
  }

  /** The separator, such as {@code comma}; empty for a workbook. */
  public String separator() {
    return separator;
  }

  /**
   * {@code lines} or {@code baskets} for orders; {@code rows}, {@code matrix} or {@code order
   * lines} for a rackplan; {@code rows} for a zone file.
   */
  public String layout() {
    return layout;
  }

  /** The column taken for each role, such as the order. */
  public Map<String, String> columns() {
    return columns;
  }

  /** The rows that were used. */
  public long rows() {
    return rows;
  }

  /** The rows dropped as {@linkplain OrderImport#skipInvalid invalid}. */
  public long skippedRows() {
    return skippedRows;
  }

  /** Which rows were left out and why, and whatever else was assumed. */
  public List<String> notes() {
    return notes;
  }
}
