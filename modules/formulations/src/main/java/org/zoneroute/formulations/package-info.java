/**
 * The models of Debold, Gönsch and Dochow (2025), one class each, for any solver. Numbers in
 * brackets are the paper's equations.
 *
 * <p>Each {@code addTo} adds variables and constraints to a {@link org.zoneroute.modelling.Model}
 * and replaces its objective; add further constraints, or set another objective, afterwards. Times
 * in expressions are seconds, and times in a {@code long} are milliseconds. What {@code addTo}
 * returns is a view of the model, and as thread-safe as that. The other types are immutable.
 */
@NullMarked
package org.zoneroute.formulations;

import org.jspecify.annotations.NullMarked;
