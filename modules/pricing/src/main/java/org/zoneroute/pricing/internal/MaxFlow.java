package org.zoneroute.pricing.internal;

import java.util.Arrays;

/** A minimum cut by Dinic's algorithm, in exact integers. */
final class MaxFlow {
  private final int[] firstArc;
  private final int[] currentArc;
  private final int[] level;
  private final int[] nextArc;
  private final int[] head;
  private final long[] room;
  private int arcs;

  MaxFlow(int nodes, int mostArcs) {
    firstArc = new int[nodes];
    Arrays.fill(firstArc, -1);
    currentArc = new int[nodes];
    level = new int[nodes];
    nextArc = new int[2 * mostArcs];
    head = new int[2 * mostArcs];
    room = new long[2 * mostArcs];
  }

  void addArc(int from, int to, long capacity) {
    link(from, to, capacity);
    link(to, from, 0);
  }

  private void link(int from, int to, long capacity) {
    head[arcs] = to;
    room[arcs] = capacity;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  void saturate(int source, int sink) {
    for (label(source); level[sink] >= 0; label(source)) {
      System.arraycopy(firstArc, 0, currentArc, 0, firstArc.length);
      push(source, sink, Long.MAX_VALUE);
    }
  }

  /**
   * After {@link #saturate}: whether a node is on the source's side of the smallest minimum cut.
   */
  boolean isReached(int node) {
    return level[node] >= 0;
  }

  private void label(int source) {
    Arrays.fill(level, -1);
    int[] queue = new int[level.length];
    int size = 0;
    queue[size++] = source;
    level[source] = 0;
    for (int at = 0; at < size; at++) {
      for (int arc = firstArc[queue[at]]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] > 0 && level[head[arc]] < 0) {
          level[head[arc]] = level[queue[at]] + 1;
          queue[size++] = head[arc];
        }
      }
    }
  }

  private long push(int node, int sink, long most) {
    if (node == sink) {
      return most;
    }
    long left = most;
    for (; currentArc[node] >= 0; currentArc[node] = nextArc[currentArc[node]]) {
      int arc = currentArc[node];
      if (room[arc] > 0 && level[head[arc]] == level[node] + 1) {
        long pushed = push(head[arc], sink, Math.min(left, room[arc]));
        room[arc] -= pushed;
        room[arc ^ 1] += pushed;
        left -= pushed;
        if (left == 0) {
          break;
        }
      }
    }
    return most - left;
  }
}
