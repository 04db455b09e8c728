package org.zoneroute.instances;

/**
 * SplitMix64 (Steele, Lea and Flood). It is written out here because a seed must give the same
 * instance for good, which neither the JDK's newer generators nor a library's samplers promise.
 */
final class SplitMix {
  private long state;

  SplitMix(long seed) {
    state = seed;
  }

  long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** A number from 0 up to but not including the bound. */
  int nextInt(int bound) {
    return (int) ((nextLong() >>> 1) % bound);
  }

  void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = nextInt(i + 1);
      int value = values[i];
      values[i] = values[other];
      values[other] = value;
    }
  }
}
