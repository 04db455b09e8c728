/**
 * Comparisons of solvers and of policies. Describe one as an {@link
 * org.zoneroute.experiments.Experiment} and carry it out with a {@link
 * org.zoneroute.experiments.Comparison}.
 *
 * <p>Each run takes place in a JVM of its own, started with this one's {@code java.class.path}.
 */
@NullMarked
package org.zoneroute.experiments;

import org.jspecify.annotations.NullMarked;
