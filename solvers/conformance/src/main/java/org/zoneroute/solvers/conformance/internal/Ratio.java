package org.zoneroute.solvers.conformance.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction with a positive denominator, not reduced. */
record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  Ratio ceiling() {
    BigInteger excess = numerator.negate().mod(denominator);
    return new Ratio(numerator.add(excess).divide(denominator), BigInteger.ONE);
  }

  double toDouble() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }
}
