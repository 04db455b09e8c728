/** The backend for the HiGHS that OR-Tools bundles. */
@NullMarked
package org.zoneroute.solvers.highs;

import org.jspecify.annotations.NullMarked;
