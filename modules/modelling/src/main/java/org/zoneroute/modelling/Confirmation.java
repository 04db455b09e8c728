package org.zoneroute.modelling;

import java.util.Locale;

/**
 * What a second solver made of the first one's claim: see {@link SolveOptions#withConfirmation}.
 */
public enum Confirmation {
  /** No second solver was named. */
  NOT_ASKED,
  /** The second solver proved the same: the optimum, infeasibility or unboundedness. */
  CONFIRMED,
  /** The second solver found a solution that disproves the claim, which is withdrawn. */
  REFUTED,
  /** There was no claim, or the second solver did not settle it. A warning says which. */
  UNDECIDED;

  /** Returns the word used in output, such as {@code not-asked}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
