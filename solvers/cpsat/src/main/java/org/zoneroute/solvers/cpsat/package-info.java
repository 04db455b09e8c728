/** The CP-SAT backend. */
@NullMarked
package org.zoneroute.solvers.cpsat;

import org.jspecify.annotations.NullMarked;
