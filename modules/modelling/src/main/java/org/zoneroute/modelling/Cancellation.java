package org.zoneroute.modelling;

import java.util.function.BooleanSupplier;

/** A request to stop, which any thread may make. A cancelled solve returns its best so far. */
public final class Cancellation {
  private final BooleanSupplier condition;
  private volatile boolean cancelled;

  /** Creates a cancellation that waits for {@link #cancel()}. */
  public Cancellation() {
    this(() -> false);
  }

  private Cancellation(BooleanSupplier condition) {
    this.condition = condition;
  }

  /** Returns one that also counts as cancelled while a quick, thread-safe condition holds. */
  public static Cancellation when(BooleanSupplier condition) {
    return new Cancellation(condition);
  }

  /** Asks every solve that holds this object to stop, now and in future. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether a stop has been asked for. */
  public boolean isCancelled() {
    return cancelled || condition.getAsBoolean();
  }
}
