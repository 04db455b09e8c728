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
    return greedy(demand, equalZones(demand.length, zones, pickFaces));
  }

  /**
   * As {@link #greedy(long[], int, int)}, for zones with so many pick faces each. A SKU gets
   * another face only if all SKUs can then still be placed, each in different zones.
   */
  public static int[] greedy(long[] demand, int[] pickFaces) {
    int[] ones = new int[demand.length];
    Arrays.fill(ones, 1);
    return fill(demand, ones, pickFaces);
  }

  /**
   * Hands out the faces that some factors leave spare, as {@link #greedy} would, in a new array.
   *
   * @throws InvalidInputException if the factors do not fit the zones
   */
  public static int[] fill(long[] demand, int[] start, int zones, int pickFaces) {
    return fill(demand, start, equalZones(demand.length, zones, pickFaces));
  }

  /** As {@link #fill(long[], int[], int, int)}, for zones with so many pick faces each. */
  public static int[] fill(long[] demand, int[] start, int[] pickFaces) {
    FaceRoom room = roomLeft(demand.length, start, pickFaces);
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
      busiest.add(sku);
    }
    while (!busiest.isEmpty()) {
      int sku = busiest.remove();
      if (room.tryToGrow(factors[sku])) {
        factors[sku]++;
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
    requireZones(zones);
    requireFaces(pickFaces);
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

  /** As {@link #requireRoom(int, int, int)}, for zones with so many pick faces each. */
  public static void requireRoom(int skus, int[] pickFaces) {
    requireZones(pickFaces.length);
    Arrays.stream(pickFaces).forEach(RepetitionFactors::requireFaces);
    long usable = Arrays.stream(pickFaces).mapToLong(faces -> Math.min(faces, skus)).sum();
    if (skus > usable) {
      throw new InvalidInputException(
          "%s SKUs do not fit the %s pick faces of the %s zones; add at least %s faces"
              .formatted(skus, usable, pickFaces.length, skus - usable));
    }
    if (usable > Limits.FACES) {
      throw new InvalidInputException(
          "%s pick faces pass the limit of %s faces in all; use fewer"
              .formatted(usable, Limits.FACES));
    }
  }

  /**
   * Checks that there is a factor for each of so many SKUs, and that they fit the zones.
   *
   * @throws InvalidInputException if not
   */
  public static void requireFit(int skus, int[] factors, int zones, int pickFaces) {
    requireFit(skus, factors, equalZones(skus, zones, pickFaces));
  }

  /** As {@link #requireFit(int, int[], int, int)}, for zones with so many pick faces each. */
  public static void requireFit(int skus, int[] factors, int[] pickFaces) {
    roomLeft(skus, factors, pickFaces);
  }

  private static FaceRoom roomLeft(int skus, int[] factors, int[] pickFaces) {
    requireRoom(skus, pickFaces);
    if (factors.length != skus) {
      throw new InvalidInputException(
          factors.length + " repetition factors for " + skus + " SKUs; give one a SKU");
    }
    int zones = pickFaces.length;
    FaceRoom room = new FaceRoom(pickFaces);
    long faces = 0;
    for (int factor : factors) {
      if (factor < 1 || factor > zones) {
        throw new InvalidInputException(
            "a repetition factor is %s; use from 1 to %s, the number of zones"
                .formatted(factor, zones));
      }
      room.addSku(factor);
      faces += factor;
    }
    if (room.missingOutside(0) > 0) {
      throw new InvalidInputException(
          "the repetition factors need %s faces, but the %s zones have %s; lower the factors"
              .formatted(faces, zones, faces - room.missingOutside(0)));
    }
    for (int largest = 1; largest < zones; largest++) {
      if (room.missingOutside(largest) > 0) {
        throw new InvalidInputException(
            ("a SKU's faces must be in different zones, and the %s smallest zones are %s faces short"
                    + " for that; lower the factors above %s")
                .formatted(zones - largest, room.missingOutside(largest), largest));
      }
    }
    return room;
  }

  private static int[] equalZones(int skus, int zones, int pickFaces) {
    requireRoom(skus, zones, pickFaces);
    int[] sizes = new int[zones];
    Arrays.fill(sizes, pickFaces);
    return sizes;
  }

  private static void requireZones(int zones) {
    if (zones < 1 || zones > Limits.ZONES) {
      throw new InvalidInputException(
          "the number of zones is " + zones + "; use from 1 to " + Limits.ZONES);
    }
  }

  private static void requireFaces(int pickFaces) {
    if (pickFaces < 1) {
      throw new InvalidInputException(
          "the number of pick faces is " + pickFaces + "; a zone needs at least 1");
    }
  }

  /** Compares a * b with c * d in 128 bits. */
  private static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }
}
