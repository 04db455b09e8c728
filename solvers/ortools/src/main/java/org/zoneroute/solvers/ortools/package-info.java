/** Loads the native libraries that OR-Tools bundles. */
@NullMarked
package org.zoneroute.solvers.ortools;

import org.jspecify.annotations.NullMarked;
