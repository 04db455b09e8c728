package org.zoneroute.slotting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.CsvCells;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;

/**
 * The rackplan that a {@link RackplanOptimizer} found, beside the one that it started from. Both
 * routings have passed {@link RoutingCheck}, and the makespans are recomputed from them. Immutable
 * and thread-safe.
 */
public final class RackplanResult {
  private final Routing before;
  private final Routing after;
  private final long makespanBefore;
  private final long makespan;
  private final long lowerBound;
  private final long steps;
  private final StopReason stoppedBy;
  private final List<String> notes;

  RackplanResult(
      Routing before,
      Routing after,
      long lowerBound,
      long steps,
      StopReason stoppedBy,
      List<String> notes) {
    this.before = before;
    this.after = after;
    this.lowerBound = lowerBound;
    this.steps = steps;
    this.notes = List.copyOf(notes);
    makespanBefore = RoutingCheck.passed(before).loads().makespan();
    makespan = RoutingCheck.passed(after).loads().makespan();
    if (lowerBound > makespan) {
      throw new IllegalStateException(
          "a bound of " + lowerBound + " ms contradicts a checked makespan of " + makespan + " ms");
    }
    this.stoppedBy = makespan == lowerBound ? StopReason.COMPLETED : stoppedBy;
  }

  /** The instance on the new rackplan. Its zones, SKUs and orders keep their indices. */
  public Instance instance() {
    return after.instance();
  }

  /** The routing on the new rackplan. */
  public Routing routing() {
    return after;
  }

  /** The routing on the rackplan that the search started from. */
  public Routing routingBefore() {
    return before;
  }

  /** The makespan of {@link #routing}. */
  public long makespanMillis() {
    return makespan;
  }

  /** The makespan of {@link #routingBefore}. */
  public long makespanBeforeMillis() {
    return makespanBefore;
  }

  /** A makespan that no routing beats on any rackplan within the limits. */
  public long lowerBoundMillis() {
    return lowerBound;
  }

  /** Optimal only when the makespan equals the bound; that says nothing of the visits. */
  public Status status() {
    return makespan == lowerBound ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Why the search stopped. */
  public StopReason stoppedBy() {
    return stoppedBy;
  }

  /** The steps that the search took. */
  public long steps() {
    return steps;
  }

  /** What a reader of the makespans should know, in sentences; usually nothing. */
  public List<String> notes() {
    return notes;
  }

  /** The number of faces that get a SKU which their zone did not stock. */
  public int moveCount() {
    return (int) moves().stream().filter(move -> move.in().isPresent()).count();
  }

  /** The faces that change, zone by zone. */
  public List<Move> moves() {
    Rackplan old = before.instance().rackplan();
    Rackplan made = instance().rackplan();
    List<Move> moves = new ArrayList<>();
    for (Zone zone : old.zones()) {
      List<String> out = onlyIn(old, made, zone.index());
      List<String> in = onlyIn(made, old, zone.index());
      for (int face = 0; face < Math.max(out.size(), in.size()); face++) {
        moves.add(new Move(zone.id(), at(out, face), at(in, face)));
      }
    }
    return List.copyOf(moves);
  }

  /**
   * Writes {@link #moves} as a CSV file with the columns {@code zone,take out,put in}, {@linkplain
   * AtomicFile#writeText whole or not at all}.
   */
  public void writeMoves(Path file) {
    AtomicFile.writeText(
        file,
        out -> {
          out.write("zone,take out,put in\n");
          for (Move move : moves()) {
            out.append(CsvCells.encode(move.zone())).append(',');
            out.append(move.out().map(CsvCells::encode).orElse("")).append(',');
            out.append(move.in().map(CsvCells::encode).orElse("")).append('\n');
          }
        });
  }

  private static List<String> onlyIn(Rackplan one, Rackplan other, int zone) {
    return Arrays.stream(one.skusOf(zone))
        .filter(sku -> !other.stocks(zone, sku))
        .mapToObj(sku -> one.skus().get(sku).id())
        .toList();
  }

  private static Optional<String> at(List<String> skus, int index) {
    return index < skus.size() ? Optional.of(skus.get(index)) : Optional.empty();
  }

  @Override
  public String toString() {
    return "%s (%s), makespan %s s from %s s by %s moves, bound %s s"
        .formatted(
            status().label(),
            stoppedBy.label(),
            Seconds.format(makespan),
            Seconds.format(makespanBefore),
            moveCount(),
            Seconds.format(lowerBound));
  }
}
