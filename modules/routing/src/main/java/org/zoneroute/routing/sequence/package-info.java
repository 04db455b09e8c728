/** Spreads each zone's work evenly over time, so that a routing holds on the conveyor. */
@NullMarked
package org.zoneroute.routing.sequence;

import org.jspecify.annotations.NullMarked;
