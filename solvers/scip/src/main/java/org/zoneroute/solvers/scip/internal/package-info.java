/** The SCIP backend, reached through {@code Solvers.get("scip")}. */
@NullMarked
package org.zoneroute.solvers.scip.internal;

import org.jspecify.annotations.NullMarked;
