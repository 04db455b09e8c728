package org.zoneroute.instances;

import java.nio.file.Path;
import java.util.List;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.tables.RoutingFile;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Pick;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;

/**
 * Reads and writes routings as tables with the columns {@code order,sku,zone,quantity}. Every
 * method throws {@link InvalidInputException} with the file, the place and the cause. Thread-safe.
 */
public final class RoutingFiles {
  private RoutingFiles() {}

  /**
   * Writes a CSV file with a row an order line, {@linkplain AtomicFile#writeText whole or not at
   * all}.
   */
  public static void write(Routing routing, Path file) {
    Instance instance = routing.instance();
    String[] skus =
        instance.skus().stream().map(s -> CsvCells.encode(s.id())).toArray(String[]::new);
    String[] zones =
        instance.zones().stream().map(z -> CsvCells.encode(z.id())).toArray(String[]::new);
    AtomicFile.writeText(
        file,
        out -> {
          out.write("order,sku,zone,quantity\n");
          StringBuilder rows = new StringBuilder();
          for (int position = 0; position < instance.orders().size(); position++) {
            Order order = instance.orders().get(position);
            String id = CsvCells.encode(order.id());
            rows.setLength(0);
            for (int line = 0; line < order.lineCount(); line++) {
              rows.append(id).append(',').append(skus[order.sku(line)]).append(',');
              rows.append(zones[routing.zone(position, line)]).append(',');
              rows.append(order.quantity(line)).append('\n');
            }
            out.append(rows);
          }
        });
  }

  /**
   * Reads the picks of a routing, for {@link RoutingCheck#of(Instance, Iterable)} to judge: text or
   * .xlsx, with the columns in any order. Without a quantity column, each pick is a {@linkplain
   * Pick#WHOLE_LINE whole line}. The path {@code -} means standard input.
   */
  public static List<Pick> read(Path file) {
    return Input.read(file, RoutingFile::read);
  }
}
