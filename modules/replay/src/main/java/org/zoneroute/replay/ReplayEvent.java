package org.zoneroute.replay;

/**
 * Something that happened on the line. A part that does not apply is {@link #NONE}.
 *
 * @param time the milliseconds since the start
 * @param kind what happened
 * @param order the order's position in the instance
 * @param zone the zone's index
 * @param sku the SKU's index
 * @param quantity the units of the line that was picked or skipped
 */
public record ReplayEvent(long time, Kind kind, int order, int zone, int sku, int quantity) {
  /** The value of a part that does not apply. */
  public static final int NONE = -1;

  /** What can happen. */
  public enum Kind {
    /** A new box joins the conveyor. */
    LAUNCH,
    /** A box turns off into a zone's input buffer. */
    ENTER,
    /** A box rides past a zone that it wanted, because the input buffer is full. */
    BYPASS,
    /** The picker takes a box from the input buffer. */
    START,
    /** The last unit of a line is in the box. */
    PICK,
    /** The picker passes over a line whose face is empty. */
    SKIP,
    /** The picker puts a box in the output buffer. */
    FINISH,
    /** A box leaves the output buffer for the conveyor. */
    MERGE,
    /** A box reaches the exit with lines missing, and goes round again. */
    RECIRCULATE,
    /** A box leaves complete. */
    LEAVE,
    /** A face starts to wait for a late refill. */
    FACE_EMPTY,
    /** The late refill has come. */
    FACE_REFILLED
  }
}
