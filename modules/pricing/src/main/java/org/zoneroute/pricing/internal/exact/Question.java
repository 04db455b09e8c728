package org.zoneroute.pricing.internal.exact;

/** A yes-or-no question about a routing, on which the search branches. */
sealed interface Question {
  /** Does a zone keep within one of its staircase's corners up to this one? */
  record Corner(int zone, int corner) implements Question {}

  /** Does an order visit a zone? */
  record Visit(int order, int zone) implements Question {}

  /** Is a line of an order picked in a zone? */
  record Pick(int order, int line, int zone) implements Question {}
}
