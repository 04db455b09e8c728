/** The tables and the page written from stored runs. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
