package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;

/** Routes on any number of zones, with a {@link BoxSearch} for each tariff. */
final class WideRouter extends Router {
  /** Looks at a line for one box: plenty for an ordinary order, and soon over for a huge one. */
  private static final long BUDGET = 20_000;

  /** Costs are scaled so that no route exceeds this, which a {@code double} holds exactly. */
  private static final double DEAREST_ROUTE = 0x1p50;

  private final BoxSearch[] searches;
  private final int[] versions;
  private final double[] scales;
  private final int[][] supposedZones = new int[Change.MOST_PARTS][];
  private final int[][] zonesOfLine;
  private final int[] quantities;
  private final int[] chosen;
  private final double mostUnits;

  WideRouter(Orders orders, Plan plan, Tariffs tariffs) {
    super(orders, plan, tariffs);
    searches = new BoxSearch[tariffs.count];
    Arrays.setAll(searches, tariff -> new BoxSearch(tariffs.zones));
    versions = new int[tariffs.count];
    scales = new double[tariffs.count];
    zonesOfLine = new int[orders.longest][];
    quantities = new int[orders.longest];
    chosen = new int[orders.longest];
    mostUnits = (double) orders.longest * Arrays.stream(orders.quantity).max().orElse(0);
  }

  @Override
  void suppose(Change change) {
    super.suppose(change);
    for (int part = 0; part < change.parts; part++) {
      supposedZones[part] = change.zonesAfter(part, plan.zonesOf(change.sku[part]));
    }
  }

  @Override
  double route(int order, int tariff, double ceiling) {
    double cost = solve(order, tariff, NONE);
    if (cost >= ceiling * CLEARLY_LESS) {
      return ceiling;
    }
    for (int line = 0; line < orders.lines(order); line++) {
      route[line] = (short) chosen[line];
    }
    return cost;
  }

  @Override
  void markOnTheWay(int order, int line, boolean[] zones) {
    if (orders.lines(order) > 1) {
      solve(order, tariffs.of(order), line);
      for (int other = 0; other < orders.lines(order) - 1; other++) {
        zones[chosen[other]] = true;
      }
    }
  }

  private double solve(int order, int tariff, int lineLeftOut) {
    if (versions[tariff] != tariffs.version()) {
      loadCosts(tariff);
    }
    int lines = 0;
    for (int line = orders.start[order]; line < orders.start[order + 1]; line++) {
      if (line != lineLeftOut) {
        int sku = orders.sku[line];
        zonesOfLine[lines] = partOf[sku] == 0 ? plan.zonesOf(sku) : supposedZones[partOf[sku] - 1];
        quantities[lines++] = orders.quantity[line];
      }
    }
    return searches[tariff].solve(lines, zonesOfLine, quantities, chosen) / scales[tariff];
  }

  private void loadCosts(int tariff) {
    int first = tariff * tariffs.zones;
    double dearest = 1;
    for (int at = first; at < first + tariffs.zones; at++) {
      dearest =
          Math.max(dearest, orders.longest * tariffs.visit[at] + mostUnits * tariffs.unit[at]);
    }
    scales[tariff] = DEAREST_ROUTE / dearest;
    long[] visit = new long[tariffs.zones];
    long[] unit = new long[tariffs.zones];
    for (int at = first; at < first + tariffs.zones; at++) {
      visit[tariffs.zoneAt[at]] = Math.round(tariffs.visit[at] * scales[tariff]);
      unit[tariffs.zoneAt[at]] = Math.round(tariffs.unit[at] * scales[tariff]);
    }
    searches[tariff].setCosts(visit, unit);
    searches[tariff].setBudget(BUDGET);
    versions[tariff] = tariffs.version();
  }
}
