package org.zoneroute.pricing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Dantzig-Wolfe master LP: mix each block's known routings so that the largest load M is least.
 * Its duals are zone prices that sum to 1.
 *
 * <p>Each zone's row, W + mixed work - M - surplus + slack = 0, has two priced slacks, which keep
 * its dual within a range. New columns and a moved range both leave the basis feasible, so the
 * primal simplex method goes on from where it was. No bound depends on its accuracy: it only
 * proposes prices.
 */
final class Master {
  /** A reduced cost counts from this share of a block's work at the mean price. */
  private static final double TOLERANCE = 2e-10;

  /** A routing that no mix has used in so many solves only slows the search for a column. */
  private static final int IDLE_SOLVES = 8;

  /** The steps of one solve, for each zone and block: far more than it takes unless it cycles. */
  private static final int MOST_STEPS = 50;

  /** After so many steps a zone, the inverse is rebuilt to shed its rounding errors. */
  private static final int STEPS_TO_RESTART = 200;

  /**
   * The best column of at least so many blocks enters; looking further costs more than it saves.
   */
  private static final int WINDOW = 16;

  /** A pivot takes time in proportion to the zones squared; so many of those pay for one look. */
  private static final int CELLS_PER_LOOK = 100;

  private final Blocks blocks;
  private final int zones;
  private final double[] baseMillis;
  private final double unitMillis;
  private final Column makespan;
  private final Column[] surplus;
  private final Column[] slack;
  private final Column[][] known;
  private Simplex simplex;
  private int solves;
  private long steps;
  private int cursor;
  private double reducedCost;

  /**
   * Starts from one routing of each block.
   *
   * @param baseMillis each zone's load without the blocks
   * @param unitMillis about the work of one block
   */
  Master(Blocks blocks, double[] baseMillis, BlockRouting[] first, double unitMillis) {
    this.blocks = blocks;
    this.baseMillis = baseMillis;
    this.unitMillis = unitMillis;
    zones = baseMillis.length;
    makespan = Column.inRows(0, zones, -1);
    makespan.cost = 1;
    surplus = new Column[zones];
    slack = new Column[zones];
    for (int zone = 0; zone < zones; zone++) {
      surplus[zone] = Column.inRows(zone, zone + 1, -1);
      slack[zone] = Column.inRows(zone, zone + 1, 1);
    }
    Column[] keys = new Column[first.length];
    known = new Column[first.length][];
    for (int block = 0; block < first.length; block++) {
      keys[block] = Column.of(block, first[block]);
      known[block] = new Column[] {keys[block]};
    }
    simplex = new Simplex(baseMillis, keys, makespan, slack, unitMillis);
  }

  /** Adds one more routing of each block, unless one with the same work is known. */
  void add(BlockRouting[] routings) {
    for (int block = 0; block < known.length; block++) {
      add(block, routings[block]);
    }
  }

  private void add(int block, BlockRouting routing) {
    Column[] kept = new Column[known[block].length + 1];
    int count = 0;
    for (Column column : known[block]) {
      if (Arrays.equals(column.routing().work, routing.work)
          && Arrays.equals(column.routing().zones, routing.zones)) {
        column.lastUsed = solves;
        return;
      }
      if (column.lastUsed >= solves - IDLE_SOLVES) {
        kept[count++] = column;
      }
    }
    kept[count] = Column.of(block, routing);
    kept[count].lastUsed = solves;
    known[block] = Arrays.copyOf(kept, count + 1);
  }

  /** Returns the best prices within a radius of the centre, for the routings known. */
  double[] solve(double[] centre, double radius, Allowance allowance) {
    solves++;
    for (int zone = 0; zone < zones; zone++) {
      surplus[zone].cost = centre[zone] + radius;
      slack[zone].cost = -Math.max(0, centre[zone] - radius);
    }
    if (steps > (long) STEPS_TO_RESTART * zones) {
      simplex = new Simplex(baseMillis, simplex.keys, makespan, slack, unitMillis);
      steps = 0;
    }
    simplex.reprice();
    for (int step = 0; step < MOST_STEPS * (zones + known.length); step++, steps++) {
      Column entering = entering();
      if (entering == makespan
          || allowance.isOverAt(step, true)
          || !simplex.bringIn(entering, reducedCost)) {
        break;
      }
    }
    for (Column column : simplex.basic) {
      column.lastUsed = solves;
    }
    for (Column key : simplex.keys) {
      key.lastUsed = solves;
    }
    double[] prices = new double[zones];
    for (int zone = 0; zone < zones; zone++) {
      prices[zone] = Math.max(0, simplex.prices[zone]);
    }
    return prices;
  }

  /** A column of negative reduced cost, the best of a part of them; the makespan's if none. */
  private Column entering() {
    double[] prices = simplex.prices;
    Column best = makespan;
    reducedCost = -TOLERANCE / zones;
    for (int zone = 0; zone < zones; zone++) {
      double over = surplus[zone].cost - prices[zone];
      double under = slack[zone].cost + prices[zone];
      if (Math.min(over, under) < reducedCost) {
        reducedCost = Math.min(over, under);
        best = over < under ? surplus[zone] : slack[zone];
      }
    }
    int window = Math.max(WINDOW, zones * zones / CELLS_PER_LOOK);
    for (int seen = 0; seen < known.length && (seen < window || best == makespan); seen++) {
      cursor = cursor + 1 == known.length ? 0 : cursor + 1;
      if (known[cursor].length > 1) {
        Column key = simplex.keys[cursor];
        double keyCost = key.routing().cost(prices);
        for (Column column : known[cursor]) {
          double saved = column == key ? 0 : keyCost - column.routing().cost(prices);
          if (-saved / unitMillis < reducedCost) {
            reducedCost = -saved / unitMillis;
            best = column;
          }
        }
      }
    }
    return best;
  }

  /** The current mix. Whatever the rounding errors, each block's shares sum to 1. */
  Mix mix() {
    List<Mix.Share> others = new ArrayList<>();
    for (int row = 0; row < zones; row++) {
      Column column = simplex.basic[row];
      if (column.block != Column.NO_BLOCK && simplex.values[row] > 0) {
        others.add(new Mix.Share(column.block, column.routing(), simplex.values[row]));
      }
    }
    BlockRouting[] keys = new BlockRouting[known.length];
    for (int block = 0; block < keys.length; block++) {
      keys[block] = simplex.keys[block].routing();
    }
    return new Mix(blocks, keys, others);
  }
}
