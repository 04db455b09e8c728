package org.zoneroute.replay;

/** Something that goes wrong on the line, unknown to the policy in advance. */
public sealed interface Disturbance permits SlowZone, StockOuts {
  /** One zone, drawn from the seed, works at half speed. */
  SlowZone SLOW_ZONE = new SlowZone(SlowZone.RANDOM, 2);

  /** A face holds 40 units, and 3% of its refills come five minutes late. */
  StockOuts STOCK_OUTS = new StockOuts(40, 0.03, 300_000);
}
