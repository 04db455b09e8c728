/**
 * Starting, measuring and ending a child JVM. Shared machinery for isolated solves, comparisons and
 * benchmarks; not part of the public API.
 */
@NullMarked
package org.zoneroute.modelling.internal.process;

import org.jspecify.annotations.NullMarked;
