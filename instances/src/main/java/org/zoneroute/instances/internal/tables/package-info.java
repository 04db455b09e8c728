/** Finds what the rows of an order file, a rackplan or a routing mean. Not public API. */
@NullMarked
package org.zoneroute.instances.internal.tables;

import org.jspecify.annotations.NullMarked;
