/**
 * An exact search for a routing within a target makespan, by branch and price. Shared machinery,
 * like its parent package.
 */
@NullMarked
package org.zoneroute.pricing.internal.exact;

import org.jspecify.annotations.NullMarked;
