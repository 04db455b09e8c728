/** Shared machinery of the backends on OR-Tools' native libraries. Not part of the public API. */
@NullMarked
package org.zoneroute.solvers.ortools.internal;

import org.jspecify.annotations.NullMarked;
