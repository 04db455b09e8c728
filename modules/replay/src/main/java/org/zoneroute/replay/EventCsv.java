package org.zoneroute.replay;

import static org.zoneroute.replay.ReplayEvent.NONE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.zoneroute.instances.CsvCells;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/**
 * A listener that writes each event as a CSV row: {@code time,event,order,zone,sku,quantity}, with
 * seconds and the instance's ids. It throws {@link UncheckedIOException} where the writer fails,
 * and leaves closing it to the caller. Not thread-safe.
 */
public final class EventCsv implements Consumer<ReplayEvent> {
  private final Instance instance;
  private final Writer out;

  /** Writes the header. */
  public EventCsv(Instance instance, Writer out) {
    this.instance = instance;
    this.out = out;
    write("time,event,order,zone,sku,quantity");
  }

  @Override
  public void accept(ReplayEvent event) {
    write(
        String.join(
            ",",
            Seconds.format(event.time()),
            event.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
            id(instance.orders(), event.order()),
            id(instance.zones(), event.zone()),
            id(instance.skus(), event.sku()),
            event.quantity() == NONE ? "" : Integer.toString(event.quantity())));
  }

  private static String id(List<?> all, int index) {
    return index == NONE ? "" : CsvCells.encode(all.get(index).toString());
  }

  private void write(String row) {
    try {
      out.write(row);
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
