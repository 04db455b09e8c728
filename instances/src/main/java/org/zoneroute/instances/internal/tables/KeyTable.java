package org.zoneroute.instances.internal.tables;

/**
 * A positive number for each of millions of texts, of which it keeps only a hash. With 64 bits, two
 * of ten million texts are taken for one in about three files of a million.
 */
final class KeyTable {
  private static final long FNV_PRIME = 0x100000001b3L;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  static long key(String... texts) {
    long hash = GOLDEN_RATIO;
    for (String text : texts) {
      for (int i = 0; i < text.length(); i++) {
        hash = (hash ^ text.charAt(i)) * FNV_PRIME;
      }
      hash = Long.rotateLeft((hash ^ text.length()) * GOLDEN_RATIO, 32);
    }
    return hash;
  }

  int size() {
    return size;
  }

  /** A key's number, or 0. */
  int get(long key) {
    return values[slot(key)];
  }

  void put(long key, int value) {
    int slot = slot(key);
    size += values[slot] == 0 ? 1 : 0;
    keys[slot] = key;
    values[slot] = value;
    if (size > keys.length / 4 * 3) {
      long[] oldKeys = keys;
      int[] oldValues = values;
      keys = new long[2 * oldKeys.length];
      values = new int[keys.length];
      size = 0;
      for (int old = 0; old < oldKeys.length; old++) {
        if (oldValues[old] != 0) {
          put(oldKeys[old], oldValues[old]);
        }
      }
    }
  }

  private int slot(long key) {
    int slot = (int) key & (keys.length - 1);
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
