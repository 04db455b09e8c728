/** Solver-agnostic mixed-integer linear models, with MPS and LP files. */
@NullMarked
package org.zoneroute.modelling;

import org.jspecify.annotations.NullMarked;
