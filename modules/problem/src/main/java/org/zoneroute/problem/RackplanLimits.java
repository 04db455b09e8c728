package org.zoneroute.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a new rackplan must respect, besides the {@linkplain #pickFaces sizes of the zones} and a
 * face for every SKU. Immutable and thread-safe.
 */
public final class RackplanLimits {
  private static final RackplanLimits NONE =
      new RackplanLimits(OptionalInt.empty(), List.of(), List.of());

  private final OptionalInt maxMoves;
  private final List<Face> kept;
  private final List<Face> forbidden;

  private RackplanLimits(OptionalInt maxMoves, List<Face> kept, List<Face> forbidden) {
    this.maxMoves = maxMoves;
    this.kept = kept;
    this.forbidden = forbidden;
  }

  /** Any SKU may go anywhere. */
  public static RackplanLimits none() {
    return NONE;
  }

  /** The most SKUs that a zone may stock: its pick faces where given, else its present size. */
  public static int pickFaces(Instance instance, int zone) {
    return instance.pickFaces(zone).orElse(instance.rackplan().stocked(zone));
  }

  /**
   * Allows at most so many moves. A move is a face that gets a SKU which its zone does not stock in
   * the instance's rackplan. So a swap is two moves, and emptying a face is none.
   */
  public RackplanLimits withMaxMoves(int moves) {
    if (moves < 0) {
      throw new InvalidInputException("the most moves are " + moves + "; give 0 or more");
    }
    return new RackplanLimits(OptionalInt.of(moves), kept, forbidden);
  }

  /** Sets the faces that a rackplan must have. One that the instance lacks costs a move. */
  public RackplanLimits withKept(Collection<Face> faces) {
    return new RackplanLimits(maxMoves, List.copyOf(faces), forbidden);
  }

  /** Sets the faces that a rackplan must not have. */
  public RackplanLimits withForbidden(Collection<Face> faces) {
    return new RackplanLimits(maxMoves, kept, List.copyOf(faces));
  }

  /** The most moves, if they are limited. */
  public OptionalInt maxMoves() {
    return maxMoves;
  }

  /** The faces that a rackplan must have. */
  public List<Face> kept() {
    return kept;
  }

  /** The faces that a rackplan must not have. */
  public List<Face> forbidden() {
    return forbidden;
  }

  /**
   * For each zone of an instance, the indices of the SKUs that it must stock.
   *
   * @throws InvalidInputException if an id is unknown, or a kept face is also forbidden
   */
  public BitSet[] keptSkus(Instance instance) {
    BitSet[] skus = byZone(kept, "kept", instance.rackplan());
    BitSet[] banned = forbiddenSkus(instance);
    for (Zone zone : instance.zones()) {
      BitSet both = banned[zone.index()];
      both.and(skus[zone.index()]);
      if (!both.isEmpty()) {
        Face face = new Face(zone.id(), instance.skus().get(both.nextSetBit(0)).id());
        throw new InvalidInputException(face + " is both kept and forbidden; drop one of the two");
      }
    }
    return skus;
  }

  /**
   * For each zone of an instance, the indices of the SKUs that it must not stock.
   *
   * @throws InvalidInputException if an id is unknown
   */
  public BitSet[] forbiddenSkus(Instance instance) {
    return byZone(forbidden, "forbidden", instance.rackplan());
  }

  private static BitSet[] byZone(List<Face> faces, String rule, Rackplan rackplan) {
    BitSet[] skus = new BitSet[rackplan.zones().size()];
    Arrays.setAll(skus, zone -> new BitSet());
    for (Face face : faces) {
      Zone zone = rackplan.findZone(face.zone()).orElseThrow(() -> unknown(face, rule, "zone"));
      Sku sku = rackplan.findSku(face.sku()).orElseThrow(() -> unknown(face, rule, "SKU"));
      skus[zone.index()].set(sku.index());
    }
    return skus;
  }

  private static InvalidInputException unknown(Face face, String rule, String kind) {
    return new InvalidInputException(
        "%s is %s, but the instance has no such %s; correct the id".formatted(face, rule, kind));
  }

  @Override
  public String toString() {
    return "%s moves, %s faces kept, %s forbidden"
        .formatted(
            maxMoves.isPresent() ? "at most " + maxMoves.getAsInt() : "any",
            kept.size(),
            forbidden.size());
  }
}
