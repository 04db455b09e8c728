/** The GLOP backend, reached through {@code Solvers.get("glop")}. */
@NullMarked
package org.zoneroute.solvers.glop.internal;

import org.jspecify.annotations.NullMarked;
