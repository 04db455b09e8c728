package org.zoneroute.kernels;

import java.util.Arrays;

/**
 * Whether SKUs can have their faces in different zones, when zones differ in size. Counting faces
 * is not enough: zones of 5 and 1 faces cannot hold two SKUs twice each.
 *
 * <p>The t largest zones take at most t faces of a SKU, so whatever the SKUs have beyond t faces
 * must fit the other zones. By the theorem of Gale and Ryser, that for every t is also sufficient.
 */
final class FaceRoom {
  /** For each t, the faces outside the t largest zones that are still free. */
  private final long[] free;

  FaceRoom(int[] pickFaces) {
    int[] ascending = pickFaces.clone();
    Arrays.sort(ascending);
    free = new long[pickFaces.length + 1];
    for (int t = pickFaces.length - 1; t >= 0; t--) {
      free[t] = free[t + 1] + ascending[pickFaces.length - 1 - t];
    }
  }

  /** Takes the faces of one more SKU, whether or not they fit. */
  void addSku(int faces) {
    for (int t = 0; t < faces; t++) {
      free[t] -= faces - t;
    }
  }

  /** Takes one more face for a SKU that has so many, if it fits. A refusal is final. */
  boolean tryToGrow(int faces) {
    for (int t = 0; t <= faces; t++) {
      if (free[t] == 0) {
        return false;
      }
    }
    for (int t = 0; t <= faces; t++) {
      free[t]--;
    }
    return true;
  }

  /** The faces that are missing outside the t largest zones, or 0. */
  long missingOutside(int largestZones) {
    return Math.max(0, -free[largestZones]);
  }
}
