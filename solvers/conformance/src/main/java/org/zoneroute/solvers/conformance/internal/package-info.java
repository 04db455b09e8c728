/**
 * Random models with wide bounds, and an exact judge of what solvers say of them. Shared machinery
 * for the conformance suite and its long run among the benchmarks; not API.
 */
@NullMarked
package org.zoneroute.solvers.conformance.internal;

import org.jspecify.annotations.NullMarked;
