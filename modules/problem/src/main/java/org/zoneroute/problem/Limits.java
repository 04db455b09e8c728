package org.zoneroute.problem;

/** The largest instance that ZoneRoute accepts. The values may grow in later releases. */
public final class Limits {
  /** Zones in an instance. */
  public static final int ZONES = 1024;

  /** Distinct SKUs in an instance. */
  public static final int SKUS = 200_000;

  /** Stocked pick faces, over all zones. */
  public static final int FACES = 2_000_000;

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

  /** Characters in the id of a zone, a SKU or an order. */
  public static final int ID_LENGTH = 1000;

  /** Characters in all the distinct ids of an instance or a file together. */
  public static final int ID_TEXT = 40_000_000;

  private Limits() {}
}
