package org.zoneroute.routing.internal.loads;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;
import org.zoneroute.pricing.internal.Fraction;
import org.zoneroute.pricing.internal.LoadCut;
import org.zoneroute.problem.Zone;

/** Writes cuts into a model, in a solver's numbers. Any rounding makes a cut weaker. */
final class CutRows {
  /** The modelling layer trusts a floating-point solver with a whole row only below this limit. */
  private static final double MOST_WHOLE = 1e7;

  /** How far a row may fall short where the solver is not trusted with its last digit. */
  private static final double TOLERANCE = 1e-4;

  /** A margin counts parts of a cut's right-hand side, of which there are this many. */
  static final double MARGIN_PARTS = 10_000;

  private final Model model;
  private final boolean floating;
  private final Map<Variable, Map<Constraint, Double>> rowsByLoad = new HashMap<>();
  private @Nullable Variable tolerance;

  CutRows(Model model, boolean floating) {
    this.model = model;
    this.floating = floating;
  }

  /**
   * Adds an instance's cuts.
   *
   * @param margin the room that they must have to spare, in {@link #MARGIN_PARTS}, if any
   */
  void add(RoutedInstance routed, @Nullable Variable margin) {
    for (LoadCut cut : routed.cuts()) {
      if (cut.leastMillis().signum() > 0) {
        add(routed, cut, margin);
      }
    }
  }

  /** The rows in which a load stands, with its coefficient in each. */
  Map<Constraint, Double> rowsOf(Variable load) {
    return rowsByLoad.getOrDefault(load, Map.of());
  }

  private void add(RoutedInstance routed, LoadCut cut, @Nullable Variable margin) {
    long[] prices = cut.prices();
    List<Zone> priced =
        routed.instance.zones().stream().filter(zone -> prices[zone.index()] > 0).toList();
    long highest = Arrays.stream(prices).max().orElseThrow();
    // Dividing by a power of two is exact.
    double scale = floating ? 1.0 / (double) Long.highestOneBit(highest) : 1;
    Expression.Builder row = Expression.builder();
    for (Zone zone : priced) {
      row.add(scale * (double) prices[zone.index()], routed.loads.byZone().get(zone.index()));
    }
    double least = scale * least(routed.loads, cut);
    if (floating
        && model.variable(routed.loads.byZone().get(0).index()).isInteger()
        && (highest > 1 || least >= MOST_WHOLE)) {
      row.add(tolerance());
    }
    // A zone can always get by on exactly its own work, so that cut needs no margin.
    if (margin != null && priced.size() > 1) {
      row.add(floating ? -least / MARGIN_PARTS : -Math.ceil(least / MARGIN_PARTS), margin);
    }
    String zones =
        priced.size() == prices.length && prices.length > 1
            ? "all zones"
            : priced.stream().map(Zone::id).collect(Collectors.joining("+"));
    Constraint added =
        model.require("routable", routed.instance.name(), zones, row.build().atLeast(least));
    for (Zone zone : priced) {
      rowsByLoad
          .computeIfAbsent(routed.loads.byZone().get(zone.index()), load -> new LinkedHashMap<>())
          .put(added, scale * (double) prices[zone.index()]);
    }
  }

  /** The cut's right-hand side in the variables' unit. Whole variables round it up exactly. */
  private static double least(LoadVariables.InUse loads, LoadCut cut) {
    if (!loads.whole()) {
      return new Fraction(cut.leastMillis(), BigInteger.ONE).seconds();
    }
    BigInteger unit = BigInteger.valueOf(loads.unitMillis());
    BigInteger units = cut.leastMillis().add(unit).subtract(BigInteger.ONE).divide(unit);
    double least = units.doubleValue();
    return new BigDecimal(least).toBigInteger().compareTo(units) > 0 ? Math.nextDown(least) : least;
  }

  private Variable tolerance() {
    if (tolerance == null) {
      tolerance = model.continuous("tolerance", 0, TOLERANCE);
    }
    return tolerance;
  }
}
