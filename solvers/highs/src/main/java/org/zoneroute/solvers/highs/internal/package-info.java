/** The HiGHS backend, reached through {@code Solvers.get("highs")}. */
@NullMarked
package org.zoneroute.solvers.highs.internal;

import org.jspecify.annotations.NullMarked;
