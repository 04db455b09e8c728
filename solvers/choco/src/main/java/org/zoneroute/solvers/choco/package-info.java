/** The Choco backend, in pure Java. */
@NullMarked
package org.zoneroute.solvers.choco;

import org.jspecify.annotations.NullMarked;
