package org.zoneroute.instances;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.StringJoiner;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;

/** Writes the instance format with a zone or an order a line, which suits grep and diff. */
final class InstanceWriter {
  private InstanceWriter() {}

  static void write(Instance instance, Writer out) throws IOException {
    String[] skus = instance.skus().stream().map(sku -> quote(sku.id())).toArray(String[]::new);
    out.write(header(instance));
    String before = "\n\"zones\": [\n";
    for (Zone zone : instance.zones()) {
      StringJoiner stock = new StringJoiner(",", ",\"skus\":[", "]");
      for (int sku : instance.rackplan().skusOf(zone.index())) {
        stock.add(skus[sku]);
      }
      out.append(before).append("{\"id\":").append(quote(zone.id())).append(stock.toString());
      if (instance.initialLoad(zone.index()) > 0) {
        out.append(",\"initialLoad\":").append(Seconds.format(instance.initialLoad(zone.index())));
      }
      out.append(ownValues(instance, zone.index())).append('}');
      before = ",\n";
    }
    out.write("\n],\n\"orders\": [");
    before = "\n";
    StringBuilder text = new StringBuilder();
    for (Order order : instance.orders()) {
      text.setLength(0);
      text.append(before).append("{\"id\":").append(quote(order.id())).append(",\"items\":{");
      for (int line = 0; line < order.lineCount(); line++) {
        text.append(line == 0 ? "" : ",").append(skus[order.sku(line)]);
        text.append(':').append(order.quantity(line));
      }
      out.append(text.append("}}"));
      before = ",\n";
    }
    out.write("\n]}\n");
  }

  private static String ownValues(Instance instance, int zone) {
    StringBuilder text = new StringBuilder();
    if (instance.baseTime(zone) != instance.defaultBaseTimeMillis()) {
      text.append(",\"baseTime\":").append(Seconds.format(instance.baseTime(zone)));
    }
    if (instance.pickTime(zone) != instance.defaultPickTimeMillis()) {
      text.append(",\"pickTime\":").append(Seconds.format(instance.pickTime(zone)));
    }
    if (!instance.pickFaces(zone).equals(instance.defaultPickFaces())) {
      text.append(",\"pickFaces\":").append(instance.pickFaces(zone).orElseThrow());
    }
    return text.toString();
  }

  private static String header(Instance instance) {
    StringBuilder text =
        new StringBuilder(
            "{\"format\": %s, \"version\": %s, \"name\": %s, \"baseTime\": %s, \"pickTime\": %s,"
                .formatted(
                    quote(InstanceReader.FORMAT),
                    instance.hasEqualTimes() && instance.hasEqualPickFaces()
                        ? InstanceReader.EQUAL_ZONES_VERSION
                        : InstanceReader.UNEQUAL_ZONES_VERSION,
                    quote(instance.name()),
                    Seconds.format(instance.defaultBaseTimeMillis()),
                    Seconds.format(instance.defaultPickTimeMillis())));
    instance.defaultPickFaces().ifPresent(faces -> text.append(" \"pickFaces\": " + faces + ","));
    StringJoiner line = new StringJoiner(", ", "\n\"line\": {", "},").setEmptyValue("");
    instance
        .line()
        .forEach((setting, value) -> line.add(quote(setting.key()) + ": " + plain(value)));
    return text.append(line).toString();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }
}
