/** One test suite that every backend must pass. */
@NullMarked
package org.zoneroute.solvers.conformance;

import org.jspecify.annotations.NullMarked;
