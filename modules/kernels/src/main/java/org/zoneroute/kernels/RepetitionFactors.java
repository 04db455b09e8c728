package org.zoneroute.kernels;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/**
 * Solves RFCP (19)-(23) exactly: how many pick faces each SKU gets, so that the busiest face has
 * the fewest picks. Thread-safe.
 */
public final class RepetitionFactors {
  private RepetitionFactors() {}

  /**
   * Optimal repetition factors. Each SKU starts with one face, and the next face goes to the SKU
   * with the most picks per face that is not yet in every zone, until no face is spare. Ties go to
   * the SKU with fewer faces, then to the first.
   *
   * @param demand the units ordered of each SKU, d_j
   * @throws InvalidInputException if there are more SKUs than faces
   */
  public static int[] greedy(long[] demand, int zones, int pickFaces) {
    int[] ones = new int[demand.length];
    Arrays.fill(ones, 1);
    return fill(demand, ones, zones, pickFaces);
  }

  /**
   * Hands out the faces that some factors leave spare, as {@link #greedy} would, in a new array.
   *
   * @throws InvalidInputException if the factors do not fit the zones
   */
  public static int[] fill(long[] demand, int[] start, int zones, int pickFaces) {
    requireFit(demand.length, start, zones, pickFaces);
    int[] factors = start.clone();
    PriorityQueue<Integer> busiest =
        new PriorityQueue<>(
            (a, b) -> {
              int byPicks = compareProducts(demand[b], factors[a], demand[a], factors[b]);
              int byFaces = byPicks != 0 ? byPicks : Integer.compare(factors[a], factors[b]);
              return byFaces != 0 ? byFaces : Integer.compare(a, b);
            });
    for (int sku = 0; sku < demand.length; sku++) {
      if (demand[sku] < 0) {
        throw new InvalidInputException("a demand is " + demand[sku] + "; it must not be negative");
      }
      if (factors[sku] < zones) {
        busiest.add(sku);
      }
    }
    long spare = (long) zones * Math.min(pickFaces, demand.length) - Arrays.stream(start).sum();
    for (; spare > 0; spare--) {
      int sku = busiest.remove();
      if (++factors[sku] < zones) {
        busiest.add(sku);
      }
    }
    return factors;
  }

  /** The objective of RFCP: the largest d_j / RF_j, or 0 without SKUs. */
  public static double maxPicksPerFace(long[] demand, int[] factors) {
    double largest = 0;
    for (int sku = 0; sku < demand.length; sku++) {
      largest = Math.max(largest, (double) demand[sku] / factors[sku]);
    }
    return largest;
  }

  /**
   * Checks that so many zones with so many faces each can stock so many SKUs.
   *
   * @throws InvalidInputException if they cannot, or if they pass the {@link Limits}
   */
  public static void requireRoom(int skus, int zones, int pickFaces) {
    if (zones < 1 || zones > Limits.ZONES) {
      throw new InvalidInputException(
          "the number of zones is " + zones + "; use from 1 to " + Limits.ZONES);
    }
    if (pickFaces < 1) {
      throw new InvalidInputException(
          "the number of pick faces is " + pickFaces + "; a zone needs at least 1");
    }
    if (skus > (long) zones * pickFaces) {
      throw new InvalidInputException(
          ("%s SKUs do not fit %s pick faces (%s zones of %s); use at least %s zones, or at least"
                  + " %s pick faces a zone")
              .formatted(
                  skus,
                  zones * pickFaces,
                  zones,
                  pickFaces,
                  (skus - 1) / pickFaces + 1,
                  (skus - 1) / zones + 1));
    }
    if ((long) zones * Math.min(pickFaces, skus) > Limits.FACES) {
      throw new InvalidInputException(
          "%s zones of %s pick faces pass the limit of %s faces in all; use fewer"
              .formatted(zones, pickFaces, Limits.FACES));
    }
  }

  /**
   * Checks that there is a factor for each of so many SKUs, and that they fit the zones.
   *
   * @throws InvalidInputException if not
   */
  public static void requireFit(int skus, int[] factors, int zones, int pickFaces) {
    requireRoom(skus, zones, pickFaces);
    if (factors.length != skus) {
      throw new InvalidInputException(
          factors.length + " repetition factors for " + skus + " SKUs; give one a SKU");
    }
    long faces = 0;
    for (int factor : factors) {
      if (factor < 1 || factor > zones) {
        throw new InvalidInputException(
            "a repetition factor is %s; use from 1 to %s, the number of zones"
                .formatted(factor, zones));
      }
      faces += factor;
    }
    if (faces > (long) zones * pickFaces) {
      throw new InvalidInputException(
          "the repetition factors need %s faces, but %s zones of %s have fewer; lower the factors"
              .formatted(faces, zones, pickFaces));
    }
  }

  /** Compares a * b with c * d in 128 bits. */
  private static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }
}
