package org.zoneroute.instances.internal;

/** The largest file that is read. */
public final class FileLimits {
  /** Bytes in a file, after unpacking. */
  public static final long BYTES = 1L << 30;

  /** Characters in the shared texts of a workbook, each counted as at least 32. */
  public static final long WORKBOOK_TEXT = 64_000_000;

  /** Characters in a cell or a JSON string. */
  public static final int FIELD = 65_536;

  /** Cells in a row. */
  public static final int COLUMNS = 16_384;

  /** Characters in a row. */
  public static final int ROW = 1 << 20;

  /** Rows in a table, blank ones included. */
  public static final int ROWS = 25_000_000;

  /** Levels of nesting in JSON. */
  public static final int DEPTH = 32;

  private FileLimits() {}
}
