package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Sku;

/**
 * The repetition factor calculation problem (19)-(23): give each SKU RF_j pick faces, at most one a
 * zone, so that the busiest face has the fewest picks.
 *
 * <p>The paper's objective max_j d_j / RF_j is not linear. Here the binary {@code face[j,k]} says
 * that SKU j has a k-th face, which lowers its picks a face from d_j/(k-1) to d_j/k. The continuous
 * form minimises the largest of these ratios. The integer form minimises its rank among all ratios,
 * and so tells apart two that lie within a solver's tolerance. Either may leave faces spare.
 */
public final class Rfcp {
  /** A face costs about this much heap: its variable, its rows and their flat copy. */
  private static final long BYTES_PER_FACE = 500;

  private final Model model;
  private final Instance instance;
  private final List<Sku> skus;
  private final long[] demand;
  private final int mostFaces;
  private final ToDoubleFunction<Ratio> level;
  private final List<List<Variable>> extraFaces = new ArrayList<>();
  private final Variable busiest;

  private Rfcp(Model model, Instance instance, long capacity, int mostFaces, Form form) {
    this.model = model;
    this.instance = instance;
    this.mostFaces = mostFaces;
    skus = instance.skus();
    demand = instance.demand();
    level = form == Form.CONTINUOUS ? Ratio::value : ranks();
    double highest = skus.stream().mapToDouble(sku -> level(sku, 1)).max().orElse(0);
    busiest =
        form == Form.CONTINUOUS
            ? model.continuous("picksPerFace", 0, highest)
            : model.integer("rank", 0, highest);
    skus.forEach(this::addFaces);
    model.widenAsNeeded(busiest, Double.POSITIVE_INFINITY);
    model.keepLeast(busiest, "it is only an upper limit; read maxPicksPerFace instead");
    model.require("faces", sum(skus, this::repetitionFactor).atMost((double) capacity)); // (20)
    model.minimize(busiest); // (19)
  }

  /**
   * Adds the model for the instance's SKUs and demand, and sets its objective.
   *
   * @throws InvalidInputException if there are fewer faces than SKUs, or too many for the heap
   */
  public static Rfcp addTo(Model model, Instance instance, int zones, int pickFaces, Form form) {
    int skus = instance.skus().size();
    long capacity = (long) zones * pickFaces;
    if (zones < 1 || pickFaces < 1 || capacity < skus) {
      throw new InvalidInputException(
          "%s zones of %s pick faces cannot hold %s SKUs; add zones or pick faces"
              .formatted(zones, pickFaces, skus));
    }
    return within(model, instance, zones, capacity, form);
  }

  /**
   * Adds the model for zones of these sizes, and sets its objective. Its repetition factors can
   * always be placed, which with unequal sizes takes more than enough faces in all.
   *
   * @throws InvalidInputException if there are fewer faces than SKUs, or too many for the heap
   */
  public static Rfcp addTo(Model model, Instance instance, int[] pickFaces, Form form) {
    int[] sizes = Arrays.stream(pickFaces).sorted().toArray();
    long capacity = Arrays.stream(sizes).asLongStream().sum();
    if (sizes.length == 0 || sizes[0] < 0 || capacity < instance.skus().size()) {
      throw new InvalidInputException(
          "zones of %s pick faces cannot hold %s SKUs; add zones or pick faces"
              .formatted(Arrays.toString(pickFaces), instance.skus().size()));
    }
    Rfcp rfcp = within(model, instance, sizes.length, capacity, form);
    if (sizes[0] < sizes[sizes.length - 1]) {
      rfcp.requirePlaceable(sizes);
    }
    return rfcp;
  }

  /**
   * The Gale-Ryser conditions: the t largest zones take at most t faces of a SKU, so all faces
   * beyond a t-th must fit into the other zones.
   */
  private void requirePlaceable(int[] ascendingSizes) {
    for (int t = 1; t < mostFaces; t++) {
      int first = t - 1;
      long room = Arrays.stream(ascendingSizes, 0, ascendingSizes.length - t).asLongStream().sum();
      Expression beyond = sum(extraFaces, faces -> sum(faces.subList(first, faces.size())));
      model.require("placeable", t, beyond.atMost((double) room));
    }
  }

  private static Rfcp within(Model model, Instance instance, int zones, long capacity, Form form) {
    int skus = instance.skus().size();
    int mostFaces = (int) Math.min(zones, capacity - skus + 1); // (22)
    if (BYTES_PER_FACE * skus * mostFaces > Runtime.getRuntime().maxMemory()) {
      throw new InvalidInputException(
          "the RFCP model of %s SKUs in %s zones does not fit in memory; use the direct algorithm (rackplan without --solver), or raise Java's -Xmx"
              .formatted(skus, zones));
    }
    return new Rfcp(model, instance, capacity, mostFaces, form);
  }

  /**
   * P as the instance gives it, or else the number of SKUs in its fullest zone.
   *
   * @throws IllegalStateException if the zones differ in it; {@link #zoneSizesOf} always works
   */
  public static int pickFacesOf(Instance instance) {
    return instance.pickFaces().orElse(fullest(instance));
  }

  /** P_i as the instance gives it for each zone, or else the number of SKUs in its fullest zone. */
  public static int[] zoneSizesOf(Instance instance) {
    int fullest = fullest(instance);
    return IntStream.range(0, instance.zones().size())
        .map(zone -> instance.pickFaces(zone).orElse(fullest))
        .toArray();
  }

  private static int fullest(Instance instance) {
    return IntStream.range(0, instance.zones().size())
        .map(instance.rackplan()::stocked)
        .reduce(1, Math::max);
  }

  private void addFaces(Sku sku) {
    List<Variable> faces = new ArrayList<>(); // The first face needs no variable (21).
    Expression.Builder picks = Expression.builder().add(level(sku, 1));
    for (int k = 2; k <= mostFaces; k++) {
      Variable face = model.binary("face", sku, k); // (23)
      if (k > 2) {
        model.require("inTurn", sku, k, face.atMost(faces.get(k - 3)));
      }
      // Implied by the row below; it lets a constraint solver see at once which faces are needed.
      double before = level(sku, k - 1);
      model.require("needed", sku, k, busiest.plus(face.times(before)).atLeast(before));
      picks.add(level(sku, k) - before, face);
      faces.add(face);
    }
    model.require("busiest", sku, picks.build().atMost(busiest));
    extraFaces.add(List.copyOf(faces));
  }

  /** The objective: the busiest face's picks, or their rank in the integer form. */
  public Variable busiest() {
    return busiest;
  }

  /** RF_j. */
  public Expression repetitionFactor(Sku sku) {
    return sum(faceVariables(sku)).plus(1);
  }

  /** The binaries for a SKU's second face, its third, and so on. */
  public List<Variable> faceVariables(Sku sku) {
    return extraFaces.get(Members.index(instance, sku));
  }

  /**
   * Starts the search from repetition factors, by SKU index.
   *
   * @throws InvalidInputException if one is missing or out of range
   */
  public void warmStart(int[] factors) {
    if (factors.length != skus.size()
        || Arrays.stream(factors).anyMatch(factor -> factor < 1 || factor > mostFaces)) {
      throw new InvalidInputException(
          "the warm start must give each of the %s SKUs from 1 to %s faces"
              .formatted(skus.size(), mostFaces));
    }
    double highest = 0;
    for (Sku sku : skus) {
      for (int k = 2; k <= mostFaces; k++) {
        model.hint(faceVariables(sku).get(k - 2), k <= factors[sku.index()] ? 1 : 0);
      }
      highest = Math.max(highest, level(sku, factors[sku.index()]));
    }
    model.hint(busiest, highest);
  }

  /** RF_j in a solution, by SKU index. */
  public int[] repetitionFactors(SolveResult result) {
    return skus.stream().mapToInt(sku -> (int) result.longValue(repetitionFactor(sku))).toArray();
  }

  /**
   * As {@link #repetitionFactors}, without the faces that the solution's objective does not need.
   */
  public int[] neededFactors(SolveResult result) {
    Ratio limit = busiestFace(result);
    int[] factors = new int[skus.size()];
    for (int sku = 0; sku < factors.length; sku++) {
      factors[sku] = 1;
      while (new Ratio(demand[sku], factors[sku]).compareTo(limit) > 0) {
        factors[sku]++;
      }
    }
    return factors;
  }

  /** max_j d_j / RF_j in a solution, in either form. */
  public double maxPicksPerFace(SolveResult result) {
    return busiestFace(result).value();
  }

  private Ratio busiestFace(SolveResult result) {
    int[] factors = repetitionFactors(result);
    return IntStream.range(0, factors.length)
        .mapToObj(sku -> new Ratio(demand[sku], factors[sku]))
        .max(Comparator.naturalOrder())
        .orElse(new Ratio(0, 1));
  }

  private double level(Sku sku, int faces) {
    return level.applyAsDouble(new Ratio(demand[sku.index()], faces));
  }

  private ToDoubleFunction<Ratio> ranks() {
    Set<Ratio> distinct = new TreeSet<>();
    for (long picks : demand) {
      IntStream.rangeClosed(1, mostFaces).forEach(k -> distinct.add(new Ratio(picks, k)));
    }
    List<Ratio> ascending = List.copyOf(distinct);
    return ratio -> Collections.binarySearch(ascending, ratio);
  }

  /** Picks a face, compared exactly. */
  private record Ratio(long picks, int faces) implements Comparable<Ratio> {
    double value() {
      return (double) picks / faces;
    }

    @Override
    public int compareTo(Ratio other) {
      return Long.compare(
          Math.multiplyExact(picks, other.faces), Math.multiplyExact(other.picks, faces));
    }
  }
}
