/** The {@code gurobi} backend. Not API: ask {@code Solvers.get("gurobi")}. */
@NullMarked
package org.zoneroute.solvers.gurobi.internal;

import org.jspecify.annotations.NullMarked;
