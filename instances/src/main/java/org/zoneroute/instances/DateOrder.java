package org.zoneroute.instances;

/**
 * The sequence of day, month and year in a date such as {@code 01/02/03}. A date that starts with a
 * year of four digits is read as year, month, day under each of them.
 */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Year, month, day. */
  YMD
}
