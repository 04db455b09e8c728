/** What the backends on OR-Tools' native libraries share. Not part of the public API. */
@NullMarked
package org.zoneroute.solvers.ortools.internal;

import org.jspecify.annotations.NullMarked;
