/** Chooses the rackplan together with the routing. Start at {@link RackplanOptimizer}. */
@NullMarked
package org.zoneroute.slotting;

import org.jspecify.annotations.NullMarked;
