package org.zoneroute.modelling;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Decimals;

/**
 * A linear expression: a constant plus variables of one model, each times a coefficient.
 *
 * <p>Arithmetic on short decimals and simple fractions is exact: 0.1 x + 0.2 x is 0.3 x. Each
 * operation copies, so build long sums with {@link #sum(Iterable, Function)} or a {@link Builder}.
 * Immutable and thread-safe.
 */
public abstract sealed class Expression permits Variable, Terms {
  Expression() {}

  /** Returns an expression without variables. */
  public static Expression of(double constant) {
    return new Builder(0).add(constant).build();
  }

  /** Returns the sum of the given expressions. */
  public static Expression sum(Expression... parts) {
    return sum(Arrays.asList(parts));
  }

  /** Returns the sum of the given expressions. */
  public static Expression sum(Iterable<? extends Expression> parts) {
    return sum(parts, part -> part);
  }

  /** Returns the sum of one expression for each item. */
  public static <T> Expression sum(
      Iterable<T> items, Function<? super T, ? extends Expression> part) {
    Builder sum = builder();
    for (T item : items) {
      sum.add(part.apply(item));
    }
    return sum.build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder(4);
  }

  /** Returns the number of terms. A variable may occur in several, until a model merges them. */
  public abstract int termCount();

  /** Returns the variable of a term. */
  public final Variable variable(int term) {
    int column = column(Objects.checkIndex(term, termCount()));
    return Objects.requireNonNull(owner()).variable(column);
  }

  /** Returns the coefficient of a term. */
  public abstract double coefficient(int term);

  /** Returns the constant part. */
  public abstract double constant();

  abstract int column(int term);

  abstract @Nullable Model owner();

  /** Evaluates at one value a variable. The result is NaN if a value that it takes is. */
  final double valueAt(double[] values) {
    double sum = constant();
    for (int term = 0; term < termCount(); term++) {
      sum = Decimals.add(sum, Decimals.multiply(coefficient(term), values[column(term)]));
    }
    return sum;
  }

  /** Returns this + other. */
  public final Expression plus(Expression other) {
    return new Builder(termCount() + other.termCount()).add(this).add(other).build();
  }

  /** Returns this + constant. */
  public final Expression plus(double constant) {
    return new Builder(termCount()).add(this).add(constant).build();
  }

  /** Returns this - other. */
  public final Expression minus(Expression other) {
    return new Builder(termCount() + other.termCount()).add(this).add(-1, other).build();
  }

  /** Returns this - constant. */
  public final Expression minus(double constant) {
    return plus(-constant);
  }

  /** Returns this times a factor. */
  public final Expression times(double factor) {
    return new Builder(termCount()).add(factor, this).build();
  }

  /** Returns the relation this ≤ other. */
  public final Relation atMost(Expression other) {
    return new Relation(this, other, Double.NEGATIVE_INFINITY, 0);
  }

  /** Returns the relation this ≤ limit. */
  public final Relation atMost(double limit) {
    return between(Double.NEGATIVE_INFINITY, limit);
  }

  /** Returns the relation this ≥ other. */
  public final Relation atLeast(Expression other) {
    return new Relation(this, other, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns the relation this ≥ limit. */
  public final Relation atLeast(double limit) {
    return between(limit, Double.POSITIVE_INFINITY);
  }

  /** Returns the relation this = other. */
  public final Relation equalTo(Expression other) {
    return new Relation(this, other, 0, 0);
  }

  /** Returns the relation this = value. */
  public final Relation equalTo(double value) {
    return between(value, value);
  }

  /** Returns the relation lower ≤ this ≤ upper. Either limit may be infinite. */
  public final Relation between(double lower, double upper) {
    return new Relation(this, Terms.ZERO, lower, upper);
  }

  /** Collects a sum in linear time. Not thread-safe. */
  public static final class Builder {
    private @Nullable Model owner;
    private int[] columns;
    private double[] coefficients;
    private int size;
    private double constant;

    private Builder(int capacity) {
      columns = new int[capacity];
      coefficients = new double[capacity];
    }

    /** Adds a constant. */
    public Builder add(double value) {
      constant = Decimals.add(constant, finite(value));
      return this;
    }

    /** Adds an expression. */
    public Builder add(Expression part) {
      return add(1, part);
    }

    /** Adds an expression times a factor. */
    public Builder add(double factor, Expression part) {
      finite(factor);
      int count = part.termCount();
      if (count > 0) {
        if (owner == null) {
          owner = part.owner();
        } else if (!owner.owns(part)) {
          // The part may have variables that were added to a copy of the owner.
          Model other = Objects.requireNonNull(part.owner());
          owner = other.owns(build()) ? other : owner;
          owner.checkOwns(part);
        }
      }
      if (size + count > columns.length) {
        int capacity = Math.max(size + count, 2 * size);
        columns = Arrays.copyOf(columns, capacity);
        coefficients = Arrays.copyOf(coefficients, capacity);
      }
      for (int term = 0; term < count; term++) {
        columns[size] = part.column(term);
        coefficients[size++] = finite(Decimals.multiply(factor, part.coefficient(term)));
      }
      return part.constant() == 0 ? this : add(Decimals.multiply(factor, part.constant()));
    }

    /** Returns the sum so far. The builder stays usable. */
    public Expression build() {
      // Sharing is safe: the builder only appends, and the result never reads past its size.
      return new Terms(owner, columns, coefficients, size, finite(constant));
    }

    private static double finite(double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "Coefficients and constants must be finite, but one is " + value);
      }
      return value;
    }
  }
}
