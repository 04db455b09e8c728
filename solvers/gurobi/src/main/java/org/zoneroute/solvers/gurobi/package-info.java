/** The Gurobi backend. Gurobi itself is not included. */
@NullMarked
package org.zoneroute.solvers.gurobi;

import org.jspecify.annotations.NullMarked;
