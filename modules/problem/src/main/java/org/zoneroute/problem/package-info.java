/**
 * The order routing problem: instances, routings, zone loads and the routing check.
 *
 * <p>Times are whole milliseconds in a {@code long}; {@link org.zoneroute.problem.Seconds} converts
 * at the edges. Zones and SKUs are numbered from 0. Every type is immutable and thread-safe, except
 * the builder.
 */
@NullMarked
package org.zoneroute.problem;

import org.jspecify.annotations.NullMarked;
