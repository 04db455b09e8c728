/** The GLOP backend, for linear programs. */
@NullMarked
package org.zoneroute.solvers.glop;

import org.jspecify.annotations.NullMarked;
