package org.zoneroute.instances.internal;

import java.util.Arrays;

/** A list of ints that grows in blocks, so that ten million need no spare room and no copying. */
public final class IntList {
  private static final int SHIFT = 12;
  private static final int MASK = (1 << SHIFT) - 1;

  private int[][] blocks = new int[4][];
  private int size;

  public void add(int value) {
    int block = size >> SHIFT;
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * block);
    }
    if (blocks[block] == null) {
      blocks[block] = new int[MASK + 1];
    }
    set(size++, value);
  }

  public int get(int index) {
    return blocks[index >> SHIFT][index & MASK];
  }

  public void set(int index, int value) {
    blocks[index >> SHIFT][index & MASK] = value;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }
}
