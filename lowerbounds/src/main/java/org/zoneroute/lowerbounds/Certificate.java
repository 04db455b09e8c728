package org.zoneroute.lowerbounds;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zoneroute.instances.Instances;
import org.zoneroute.pricing.internal.Fraction;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Seconds;

/**
 * A lower bound with its proof: one whole price a zone, from which anyone can recompute the bound
 * in exact arithmetic. Immutable and thread-safe.
 */
public final class Certificate {
  private final String instanceName;
  private final String digest;
  private final long[] prices;
  private final long bound;

  Certificate(String instanceName, String digest, long[] prices, long bound) {
    this.instanceName = instanceName;
    this.digest = digest;
    this.prices = prices.clone();
    this.bound = bound;
  }

  /**
   * Certifies what some prices prove. The bound comes from the checker's own search, so the
   * certificate always passes; with boxes too hard for that search it can be below LB4.
   *
   * @throws InvalidInputException unless there is one price a zone, none negative and not all 0
   */
  public static Certificate of(Instance instance, long[] prices) {
    return new Certificate(
        instance.name(), Instances.digest(instance), prices, provenBound(instance, prices));
  }

  /**
   * Reads a certificate file, without checking its claim.
   *
   * @throws InvalidInputException if it is not one
   */
  public static Certificate read(Path file) {
    return CertificateFile.read(file);
  }

  /** Writes a certificate file, whole or not at all. */
  public void write(Path file) {
    CertificateFile.write(this, file);
  }

  /** The name of the instance that it was made for. It plays no part in the check. */
  public String instanceName() {
    return instanceName;
  }

  /** The {@linkplain Instances#digest digest} of that instance. */
  public String digest() {
    return digest;
  }

  /** The prices, in zone order, in a new array. */
  public long[] prices() {
    return prices.clone();
  }

  /** The bound that it claims, in milliseconds. */
  public long bound() {
    return bound;
  }

  /**
   * Recomputes the bound, and returns why the claim fails for this instance; nothing if it holds.
   */
  public List<String> problems(Instance instance) {
    List<String> problems = new ArrayList<>();
    String actual = Instances.digest(instance);
    if (!actual.equals(digest)) {
      problems.add(
          "the certificate is for another instance: \"%s\" with the digest %s, not \"%s\" with %s"
              .formatted(instanceName, digest, instance.name(), actual));
      return problems;
    }
    try {
      long proven = provenBound(instance, prices);
      if (proven < bound) {
        problems.add(
            "the certificate claims a bound of %s s, but its prices prove only %s s"
                .formatted(Seconds.format(bound), Seconds.format(proven)));
      }
    } catch (InvalidInputException unusable) {
      problems.add(String.valueOf(unusable.getMessage()));
    }
    return problems;
  }

  /** L(p), rounded up to the time step. */
  private static long provenBound(Instance instance, long[] prices) {
    int zones = instance.zones().size();
    if (prices.length != zones
        || Arrays.stream(prices).anyMatch(price -> price < 0)
        || Arrays.stream(prices).allMatch(price -> price == 0)) {
      throw new InvalidInputException(
          "a certificate needs %d prices, none negative and not all 0, but has %s"
              .formatted(zones, Arrays.toString(prices)));
    }
    BigInteger priced;
    try {
      priced = pricedWork(instance, prices);
    } catch (ArithmeticException e) {
      throw new InvalidInputException(
          "the certificate's prices are so large that one box's cost overflows; scale them down",
          e);
    }
    BigInteger priceSum = BigInteger.ZERO;
    for (int zone = 0; zone < zones; zone++) {
      BigInteger price = BigInteger.valueOf(prices[zone]);
      priced = priced.add(price.multiply(BigInteger.valueOf(instance.initialLoad(zone))));
      priceSum = priceSum.add(price);
    }
    return new Fraction(priced, priceSum).roundedUp(instance.timeStep());
  }

  /** The sum, over the boxes, of the least priced work that a route can have. */
  private static BigInteger pricedWork(Instance instance, long[] prices) {
    // Counting in the step of the work alone, without initial loads, keeps the costs small.
    long unit = instance.subproblem(0, 0, new long[prices.length]).timeStep();
    long[] visitCost = new long[prices.length];
    long[] unitCost = new long[prices.length];
    for (int zone = 0; zone < prices.length; zone++) {
      visitCost[zone] = Math.multiplyExact(prices[zone], instance.work(zone, 1, 0) / unit);
      unitCost[zone] = Math.multiplyExact(prices[zone], instance.work(zone, 0, 1) / unit);
    }
    PlainSearch search = new PlainSearch(visitCost, unitCost);
    int[][] zonesBySku = instance.rackplan().zonesBySku();
    BigInteger total = BigInteger.ZERO;
    for (Order order : instance.orders()) {
      PlainSearch.Line[] lines = new PlainSearch.Line[order.lineCount()];
      Arrays.setAll(
          lines, line -> new PlainSearch.Line(order.quantity(line), zonesBySku[order.sku(line)]));
      total = total.add(BigInteger.valueOf(search.leastCost(lines)));
    }
    return total.multiply(BigInteger.valueOf(unit));
  }
}
