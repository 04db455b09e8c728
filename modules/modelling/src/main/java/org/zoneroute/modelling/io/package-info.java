/** Models as files: MPS and LP for other solvers to read, and MPS from anywhere to solve here. */
@NullMarked
package org.zoneroute.modelling.io;

import org.jspecify.annotations.NullMarked;
