package org.zoneroute.report.internal;

import java.util.List;

/**
 * A table of plain text, which each format escapes in its own way.
 *
 * @param title its heading
 * @param note how to read it
 * @param alignment for each column {@code l}, {@code r}, or on a page {@code w} for text that wraps
 * @param header the columns' headings
 * @param rows the cells
 */
public record TitledTable(
    String title, String note, String alignment, List<String> header, List<List<String>> rows) {}
