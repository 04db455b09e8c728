/**
 * The parts of a report: one offline HTML page with headlines, tables and figures. Shared machinery
 * for comparisons and the command line; not part of the public API.
 */
@NullMarked
package org.zoneroute.report.internal;

import org.jspecify.annotations.NullMarked;
