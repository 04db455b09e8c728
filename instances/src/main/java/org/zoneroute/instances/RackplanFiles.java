package org.zoneroute.instances;

import java.nio.file.Path;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Zone;

/**
 * Writes rackplans, which {@link OrderImport#rackplan} reads. A failure throws {@link
 * InvalidInputException} with the file, the place and the cause. Thread-safe.
 */
public final class RackplanFiles {
  private RackplanFiles() {}

  /**
   * Writes a CSV file with the columns {@code zone,sku}, {@linkplain AtomicFile#writeText whole or
   * not at all}. A zone that stocks nothing has one row without a SKU.
   */
  public static void write(Rackplan rackplan, Path file) {
    AtomicFile.writeText(
        file,
        out -> {
          out.write("zone,sku\n");
          for (Zone zone : rackplan.zones()) {
            String start = CsvCells.encode(zone.id()) + ",";
            int[] stock = rackplan.skusOf(zone.index());
            if (stock.length == 0) {
              out.append(start).append('\n');
            }
            for (int sku : stock) {
              out.append(start).append(CsvCells.encode(rackplan.skus().get(sku).id())).append('\n');
            }
          }
        });
  }
}
