package org.zoneroute.modelling.spi;

/**
 * Something beyond linear rows that a backend may take in its own form. For a backend that does
 * not, the layer puts it in terms of what the backend has.
 */
public enum NativeForm {
  /** The backend enforces each {@link Indicator} of its model. */
  INDICATOR,
  /** The backend enforces each {@link Extremum} of its model. */
  EXTREMUM,
  /** The backend enforces {@link Job#lazyRows()} within one search. */
  LAZY_ROWS
}
