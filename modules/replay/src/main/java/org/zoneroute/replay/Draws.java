package org.zoneroute.replay;

import java.util.Random;

/**
 * Common random numbers. A draw depends on the seed and on what it is for, never on how many draws
 * came before, so that every policy meets the same pick times, slow zone and late refills.
 */
final class Draws {
  /** What a draw is for. */
  enum Purpose {
    VISIT(1),
    LINE(2),
    SLOW_ZONE(3),
    REFILL(4);

    private final int stream;

    Purpose(int stream) {
      this.stream = stream;
    }
  }

  private final long seed;

  /** The one generator whose algorithms Java specifies, so a seed means the same on every JVM. */
  private final Random random = new Random(0);

  Draws(long seed) {
    this.seed = mix(seed);
  }

  /** The generator for one subject's nth need, valid until the next call. */
  Random of(Purpose purpose, long subject, long nth) {
    random.setSeed(mix(mix(mix(seed + purpose.stream) + subject) + nth));
    return random;
  }

  /** One step of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
