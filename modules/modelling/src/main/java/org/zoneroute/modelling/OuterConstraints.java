package org.zoneroute.modelling;

/**
 * Constraints that a model does not hold itself. A method of their own enforces them, by solving
 * copies of the model, and sums up in a {@link Conclusion}. See {@link Model#requireOutside}.
 */
public interface OuterConstraints {
  /** Returns the warning for a plain solve, which ignores these constraints. */
  String warning();
}
