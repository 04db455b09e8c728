package org.zoneroute.instances;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/**
 * Generates synthetic instances with the statistics of one of the paper's ten weeks, any of which
 * can be overridden. A pick is a unit.
 *
 * <p>Order sizes are gamma-distributed and SKU popularity is log-normal. The seed decides the
 * sequence of sizes, which units go to which order, and where SKUs are placed; the statistics do
 * not depend on it. The same settings give the same instance on every JVM.
 *
 * <p>Each method throws {@link InvalidInputException} on a bad value. Not thread-safe.
 */
public final class Generator {
  private static final int LARGEST_MEAN = 1000;
  private static final int MOST_RECIPES = 10_000;
  private static final int MOST_UNITS = 3 * Limits.LINES;

  private final Week week;
  private long seed = 1;
  private int orders = Week.ORDERS;
  private double meanPicks;
  private @Nullable Double picksDeviation;
  private int skus;
  private @Nullable Double skuDeviation;
  private int zones;
  private int pickFaces;
  private double baseTime;
  private double pickTime;
  private SpeedRange speeds = SpeedRange.EQUAL;
  private @Nullable Integer recipes;
  private @Nullable String name;

  private Generator(Week week) {
    this.week = week;
    meanPicks = week.meanPicks();
    skus = week.skus();
    zones = week.system().zones();
    pickFaces = week.system().pickFaces();
    baseTime = week.system().baseTime();
    pickTime = week.system().pickTime();
  }

  /** Starts from the statistics and the system of a week: "week1" to "week10". */
  public static Generator of(String week) {
    return new Generator(Week.named(week));
  }

  /** Names the instance. Unless set, the name is the week's. */
  public Generator name(String name) {
    this.name = name;
    return this;
  }

  /** Sets the seed. The built-in weeks have the default, 1. */
  public Generator seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets the number of orders, 20,000 by default. */
  public Generator orders(int orders) {
    requireWithin(orders, 1, Limits.ORDERS, "the number of orders");
    this.orders = orders;
    return this;
  }

  /** Sets the mean of the picks per order. */
  public Generator meanPicks(double mean) {
    requireWithin(mean, 1, LARGEST_MEAN, "the mean of the picks per order");
    meanPicks = mean;
    return this;
  }

  /** Sets the standard deviation of the picks per order. Unless set, it scales with their mean. */
  public Generator picksDeviation(double deviation) {
    requireWithin(deviation, 0, LARGEST_MEAN, "the deviation of the picks per order");
    picksDeviation = deviation;
    return this;
  }

  /** Sets the number of SKUs. */
  public Generator skus(int skus) {
    requireWithin(skus, 1, Limits.SKUS, "the number of SKUs");
    this.skus = skus;
    return this;
  }

  /** Sets the standard deviation of the picks per SKU. Unless set, it scales with their mean. */
  public Generator skuDeviation(double deviation) {
    requireWithin(deviation, 0, MOST_UNITS, "the deviation of the picks per SKU");
    skuDeviation = deviation;
    return this;
  }

  /** Sets the number of zones. The carton limit scales with it. */
  public Generator zones(int zones) {
    this.zones = zones;
    return this;
  }

  /** Sets the pick faces of a zone. The fewer are spare, the tighter the rackplan. */
  public Generator pickFaces(int pickFaces) {
    this.pickFaces = pickFaces;
    return this;
  }

  /** Sets BT, the seconds that a visit costs. */
  public Generator baseTime(double seconds) {
    baseTime = seconds;
    return this;
  }

  /** Sets PT, the seconds that a unit costs. */
  public Generator pickTime(double seconds) {
    pickTime = seconds;
    return this;
  }

  /**
   * Spreads the zones' speeds evenly over a range, in a sequence that the seed decides. A zone's
   * times are BT and PT divided by its speed. The orders and the rackplan stay as they are.
   */
  public Generator speeds(double slowest, double fastest) {
    speeds = new SpeedRange(slowest, fastest);
    return this;
  }

  /**
   * Makes each order from a few recipes, out of a menu of so many (45 is typical), and about one
   * extra unit. A recipe has three to five SKUs. The mean of the picks per order decides how many
   * recipes an order has; both deviations follow from the menu and cannot be set.
   */
  public Generator recipes(int recipes) {
    requireWithin(recipes, 1, MOST_RECIPES, "the number of recipes");
    this.recipes = recipes;
    return this;
  }

  /** The instance. */
  public Instance generate() {
    RepetitionFactors.requireRoom(skus, zones, pickFaces);
    if (orders * meanPicks > MOST_UNITS) {
      throw new InvalidInputException(
          "%s orders of %s picks pass the limit of %s generated picks; ask for fewer"
              .formatted(orders, meanPicks, MOST_UNITS));
    }
    InstanceBuilder builder =
        Instance.builder(name == null ? week.name() : name).baseTime(baseTime).pickTime(pickTime);
    week.system().addLine(builder, zones);
    SplitMix random = new SplitMix(new SplitMix(seed).nextLong() + week.number());
    if (recipes == null) {
      addIndependentOrders(builder, random);
    } else {
      addRecipeOrders(builder, recipes, random);
    }
    return speeds.spreadOver(builder.build(), random);
  }

  private void addIndependentOrders(InstanceBuilder builder, SplitMix random) {
    int[] sizes = sizes();
    random.shuffle(sizes);
    long[] demand = demand(Arrays.stream(sizes).sum());
    int[] indices = addZones(builder, demand, random);
    int[] deck = new int[(int) Arrays.stream(demand).sum()];
    for (int sku = 0, next = 0; sku < skus; next += (int) demand[sku++]) {
      Arrays.fill(deck, next, next + (int) demand[sku], indices[sku]);
    }
    random.shuffle(deck);
    deal(deck, sizes, builder);
  }

  private void addRecipeOrders(InstanceBuilder builder, int recipeCount, SplitMix random) {
    if (picksDeviation != null || skuDeviation != null) {
      throw new InvalidInputException(
          "the deviations of recipe orders follow from the menu; set either recipes or a deviation");
    }
    int[][] units =
        new Menu(recipeCount, skus, week.skuVariation(), random).orders(orders, meanPicks);
    int[] deck = Arrays.stream(units).flatMapToInt(Arrays::stream).toArray();
    long[] demand = new long[skus];
    Arrays.stream(deck).forEach(sku -> demand[sku]++);
    int[] indices = addZones(builder, demand, random);
    Arrays.setAll(deck, unit -> indices[deck[unit]]);
    deal(deck, Arrays.stream(units).mapToInt(order -> order.length).toArray(), builder);
  }

  /** Stocks the zones, and returns the index that each SKU has in the builder. */
  private int[] addZones(InstanceBuilder builder, long[] demand, SplitMix random) {
    List<String> ids = IntStream.rangeClosed(1, skus).mapToObj(sku -> "S" + sku).toList();
    Placement.addZones(builder, ids, demand, zones, pickFaces, random.nextLong());
    return ids.stream().mapToInt(id -> builder.skuIndex("", id)).toArray();
  }

  private int[] sizes() {
    double deviation;
    if (picksDeviation != null) {
      deviation = picksDeviation;
    } else {
      // Every order has a first pick, so only the others vary; whole sizes vary a little anyway.
      double fraction = meanPicks % 1;
      deviation =
          Math.max(
              week.picksDeviation() * ((meanPicks - 1) / (week.meanPicks() - 1)),
              Math.sqrt(fraction * (1 - fraction)));
    }
    return new OrderSizes(meanPicks, deviation).quantiles(orders);
  }

  private long[] demand(int units) {
    if (skuDeviation == null) {
      return SkuDemand.of(skus, units, week.skuVariation() * units / skus);
    }
    long[] demand = SkuDemand.of(skus, units, skuDeviation);
    double reached = SkuDemand.deviation(Arrays.stream(demand).asDoubleStream().toArray());
    if (reached < 0.95 * skuDeviation - 1) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s picks of %s SKUs cannot have a deviation of %s per SKU; use at most %.0f",
              units,
              skus,
              skuDeviation,
              reached));
    }
    return demand;
  }

  /** Gives each order the next units of the deck; units of one SKU make one line. */
  private static void deal(int[] deck, int[] sizes, InstanceBuilder builder) {
    OrderLines lines = new OrderLines();
    int next = 0;
    for (int order = 0; order < sizes.length; order++) {
      int end = next + sizes[order];
      Arrays.sort(deck, next, end);
      while (next < end) {
        int first = next;
        while (next < end && deck[next] == deck[first]) {
          next++;
        }
        lines.add(deck[first], next - first);
      }
      lines.moveTo(builder, Integer.toString(order + 1));
    }
  }

  private static void requireWithin(double value, int least, int most, String what) {
    if (!(value >= least && value <= most)) {
      Object plain =
          Double.isFinite(value)
              ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
              : value;
      throw new InvalidInputException(
          "%s is %s; use from %s to %s".formatted(what, plain, least, most));
    }
  }
}
