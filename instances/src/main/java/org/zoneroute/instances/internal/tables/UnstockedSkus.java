package org.zoneroute.instances.internal.tables;

import static java.util.stream.Collectors.joining;
import static org.zoneroute.instances.internal.Failures.quote;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.zoneroute.problem.InvalidInputException;

/** The ordered SKUs that a rackplan lacks, and what users are told of them. */
public final class UnstockedSkus {
  private static final int LISTED = 5;

  private final OrderFiles orders;
  private final Stock stock;
  private final List<Integer> skus;
  private final long lines;
  private final long allLines;

  public UnstockedSkus(OrderFiles orders, Stock stock) {
    this.orders = orders;
    this.stock = stock;
    List<String> ids = orders.book().skus();
    skus = IntStream.range(0, ids.size()).filter(sku -> !stock.has(ids.get(sku))).boxed().toList();
    long[] linesBySku = orders.book().linesBySku();
    lines = skus.stream().mapToLong(sku -> linesBySku[sku]).sum();
    allLines = LongStream.of(linesBySku).sum();
  }

  /** Their indices in the order book. */
  public List<Integer> skus() {
    return skus;
  }

  public long lines() {
    return lines;
  }

  public double shareOfLines() {
    return (double) lines / allLines;
  }

  /** The refusal, with their count and the first of them. */
  public InvalidInputException refusal(String rackplanName) {
    LookAlikes known = new LookAlikes(stock.skus());
    String them = skus.size() == 1 ? "it" : "them";
    String fix =
        lines == allLines
            ? "check that --sku-column and --rackplan-sku-column name the same kind of id, or add %s to %s"
            : "add %s to %s, or give --unknown-skus drop or --unknown-skus place";
    return new InvalidInputException(
        "%s stocked nowhere, %s; %s%s"
            .formatted(
                skus.size() == 1 ? "1 SKU is" : skus.size() + " SKUs are",
                share(),
                fix.formatted(them, rackplanName),
                skus.stream()
                    .limit(LISTED)
                    .map(sku -> "\n  " + orders.place(sku) + ": " + name(sku, known))
                    .collect(joining())));
  }

  /** Notes what was done with them. One that only looks new is the example, if there is any. */
  public void note(String done) {
    LookAlikes known = new LookAlikes(stock.skus());
    int example =
        skus.stream().filter(sku -> known.of(id(sku)) != null).findFirst().orElse(skus.get(0));
    orders
        .sources()
        .get(0)
        .findings()
        .note(
            "%s, SKUs that the rackplan lacks: %s, %s, such as %s"
                .formatted(done, skus.size(), share(), name(example, known)));
  }

  private String share() {
    return String.format(
        Locale.ROOT, "on %d of %d lines (%.1f%%)", lines, allLines, 100 * shareOfLines());
  }

  private String name(int sku, LookAlikes known) {
    String alike = known.of(id(sku));
    return quote(id(sku)) + (alike == null ? "" : "; the rackplan has " + quote(alike));
  }

  private String id(int sku) {
    return orders.book().skus().get(sku);
  }
}
