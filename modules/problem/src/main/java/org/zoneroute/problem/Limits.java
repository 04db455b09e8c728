package org.zoneroute.problem;

/** The largest instance that ZoneRoute accepts. */
public final class Limits {
  /** Zones in an instance. */
  public static final int ZONES = 1024;

  /** Distinct SKUs in an instance. */
  public static final int SKUS = 200_000;

  /** Orders in an instance. */
  public static final int ORDERS = 2_000_000;

  /** Order lines in an instance. */
  public static final int LINES = 10_000_000;

  /** Units on one order line. */
  public static final int QUANTITY = 1_000_000_000;

  /**
   * Milliseconds of work in an instance, initial loads included, when every line costs a visit. Any
   * load is then exact in a {@code double}, and a load times the number of zones fits a {@code
   * long}.
   */
  public static final long TOTAL_WORK = 1_000_000_000_000_000L;

  private Limits() {}
}
