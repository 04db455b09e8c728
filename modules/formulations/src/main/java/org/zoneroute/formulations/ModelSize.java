package org.zoneroute.formulations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;

/** The size of an instance's order blocks, counted without building them. */
record ModelSize(Instance instance, long visits, long picks) {
  // The model, the blocks' handles, and the flat copy that a solver or a writer takes.
  private static final long BYTES_PER_VISIT = 160;
  private static final long BYTES_PER_PICK = 330;
  private static final long BYTES_PER_LINE = 150;
  private static final long BYTES_PER_ORDER = 250;
  private static final long BYTES_PER_STOCKED_ROW = 150;

  /** A pick has up to four coefficients and a visit one, and a model indexes them by int. */
  private static final long MOST_COEFFICIENTS = Integer.MAX_VALUE / 2;

  static ModelSize ofBlocks(Instance instance, int[][] zonesBySku) {
    BitSet[] stocking = new BitSet[zonesBySku.length];
    for (int sku = 0; sku < stocking.length; sku++) {
      stocking[sku] = new BitSet();
      Arrays.stream(zonesBySku[sku]).forEach(stocking[sku]::set);
    }
    long visits = 0;
    long picks = 0;
    BitSet candidates = new BitSet();
    for (Order order : instance.orders()) {
      candidates.clear();
      for (int line = 0; line < order.lineCount(); line++) {
        candidates.or(stocking[order.sku(line)]);
        picks += zonesBySku[order.sku(line)].length;
      }
      visits += candidates.cardinality();
    }
    return new ModelSize(instance, visits, picks);
  }

  long bytes() {
    return BYTES_PER_VISIT * visits
        + BYTES_PER_PICK * picks
        + BYTES_PER_LINE * instance.lineCount()
        + BYTES_PER_ORDER * instance.orders().size();
  }

  void requireFits(long heapBytes) {
    String instead = "use the decomposition (solve --method decomposition), which builds no model";
    require("compact", 4 * picks + visits, bytes(), heapBytes, instead);
  }

  /** The joint model has one more row for each pick, and a variable for each zone and SKU. */
  void requireJointFits(long heapBytes) {
    long faces = (long) instance.zones().size() * instance.skus().size();
    long bytes = bytes() + BYTES_PER_STOCKED_ROW * picks + BYTES_PER_VISIT * faces;
    String instead = "use the search (rackplan --optimize), which builds no model";
    require("joint", 6 * picks + visits + 3 * faces, bytes, heapBytes, instead);
  }

  private void require(String kind, long coefficients, long bytes, long heapBytes, String instead) {
    String model =
        String.format(
            Locale.ROOT, "the %s model of %s has %,d binaries", kind, instance, visits + picks);
    if (coefficients > MOST_COEFFICIENTS) {
      throw new InvalidInputException(model + ", more than a model can hold; " + instead);
    }
    if (bytes > heapBytes) {
      throw new InvalidInputException(
          "%s and needs about %s MB of memory, but the heap has %s MB; %s, or raise Java's -Xmx"
              .formatted(model, bytes >> 20, heapBytes >> 20, instead));
    }
  }
}
