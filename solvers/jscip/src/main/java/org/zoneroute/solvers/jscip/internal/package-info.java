/** The {@code jscip} backend. Not API: ask {@code Solvers.get("jscip")}. */
@NullMarked
package org.zoneroute.solvers.jscip.internal;

import org.jspecify.annotations.NullMarked;
