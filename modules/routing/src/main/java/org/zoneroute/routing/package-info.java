/** Solves ORP-apr, and routes boxes by policy. */
@NullMarked
package org.zoneroute.routing;

import org.jspecify.annotations.NullMarked;
