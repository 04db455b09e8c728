/** The statistics of a comparison, as functions of plain numbers. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.statistics;

import org.jspecify.annotations.NullMarked;
