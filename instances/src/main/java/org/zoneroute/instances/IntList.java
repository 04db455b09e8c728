package org.zoneroute.instances;

import java.util.Arrays;

/** A list of ints that grows in blocks, so that ten million need no spare room and no copying. */
final class IntList {
  private static final int SHIFT = 12;
  private static final int MASK = (1 << SHIFT) - 1;

  private int[][] blocks = new int[4][];
  private int size;

  void add(int value) {
    int block = size >> SHIFT;
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * block);
    }
    if (blocks[block] == null) {
      blocks[block] = new int[MASK + 1];
    }
    set(size++, value);
  }

  int get(int index) {
    return blocks[index >> SHIFT][index & MASK];
  }

  void set(int index, int value) {
    blocks[index >> SHIFT][index & MASK] = value;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }
}
