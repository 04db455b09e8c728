package org.zoneroute.experiments.internal.report;

import java.util.List;

/**
 * A table of plain text, which each format escapes in its own way.
 *
 * @param title its heading
 * @param note how to read it
 * @param alignment {@code l} or {@code r} for each column
 * @param header the columns' headings
 * @param rows the cells
 */
record Table(
    String title, String note, String alignment, List<String> header, List<List<String>> rows) {}
