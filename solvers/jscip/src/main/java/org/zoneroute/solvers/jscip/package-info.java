/** The backend for a user's own JSCIPOpt build. */
@NullMarked
package org.zoneroute.solvers.jscip;

import org.jspecify.annotations.NullMarked;
