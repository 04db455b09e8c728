package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** Hashes an instance. Stored certificates rely on these bytes, so they must never change. */
final class InstanceDigest {
  private final MessageDigest sha;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

  private InstanceDigest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  static String of(Instance instance) {
    InstanceDigest digest = new InstanceDigest();
    digest.times(instance);
    long[] ranks = digest.skus(instance);
    digest.number(instance.zones().size());
    for (Zone zone : instance.zones()) {
      digest.text(zone.id());
      digest.number(instance.initialLoad(zone.index()));
      int[] stock = instance.rackplan().skusOf(zone.index());
      digest.set(Arrays.stream(stock).mapToLong(sku -> ranks[sku]).toArray());
    }
    digest.number(instance.orders().size());
    for (Order order : instance.orders()) {
      digest.text(order.id());
      long[] lines = new long[order.lineCount()];
      for (int line = 0; line < lines.length; line++) {
        lines[line] = ranks[order.sku(line)] << 32 | order.quantity(line);
      }
      digest.set(lines);
    }
    digest.drain();
    return HexFormat.of().formatHex(digest.sha.digest());
  }

  /** The two layouts start with different texts, so no instance of one reads as the other. */
  private void times(Instance instance) {
    if (instance.hasEqualTimes()) {
      text("zoneroute-instance");
      number(instance.baseTime());
      number(instance.pickTime());
      return;
    }
    text("zoneroute-instance-2");
    number(instance.zones().size());
    for (Zone zone : instance.zones()) {
      number(instance.baseTime(zone.index()));
      number(instance.pickTime(zone.index()));
    }
  }

  /** Hashes the SKUs' ids in the order of their UTF-8 bytes, and returns each SKU's rank. */
  private long[] skus(Instance instance) {
    List<Sku> sorted = new ArrayList<>(instance.skus());
    sorted.sort(Comparator.comparing(sku -> sku.id().getBytes(UTF_8), Arrays::compareUnsigned));
    long[] ranks = new long[sorted.size()];
    number(ranks.length);
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[sorted.get(rank).index()] = rank;
      text(sorted.get(rank).id());
    }
    return ranks;
  }

  private void set(long[] values) {
    Arrays.sort(values);
    number(values.length);
    for (long value : values) {
      number(value);
    }
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    number(bytes.length);
    drain();
    sha.update(bytes);
  }

  private void number(long value) {
    if (!buffer.hasRemaining()) {
      drain();
    }
    buffer.putLong(value);
  }

  private void drain() {
    sha.update(buffer.flip());
    buffer.clear();
  }
}
