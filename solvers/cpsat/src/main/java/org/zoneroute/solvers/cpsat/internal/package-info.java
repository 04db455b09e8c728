/** The CP-SAT backend, reached through {@code Solvers.get("cpsat")}. */
@NullMarked
package org.zoneroute.solvers.cpsat.internal;

import org.jspecify.annotations.NullMarked;
