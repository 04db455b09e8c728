/** The backend for the SCIP that OR-Tools bundles. */
@NullMarked
package org.zoneroute.solvers.scip;

import org.jspecify.annotations.NullMarked;
