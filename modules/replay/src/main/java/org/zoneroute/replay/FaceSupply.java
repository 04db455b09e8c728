package org.zoneroute.replay;

/** The units in the pick faces. The methods' defaults are faces that never run out. */
interface FaceSupply {
  FaceSupply ENDLESS = new FaceSupply() {};

  /** Takes all units of a line from a face, or none if it has too few. */
  default boolean take(int zone, int sku, int units) {
    return true;
  }

  /** The units last taken from a face are in their box. */
  default void picked(int zone, int sku) {}

  /** Whether a late refill is on its way. */
  default boolean awaitsRefill() {
    return false;
  }

  /** The late refills so far. */
  default long stockOuts() {
    return 0;
  }
}
