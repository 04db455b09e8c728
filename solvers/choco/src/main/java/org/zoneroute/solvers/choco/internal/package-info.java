/** The Choco backend, reached through {@code Solvers.get("choco")}. */
@NullMarked
package org.zoneroute.solvers.choco.internal;

import org.jspecify.annotations.NullMarked;
