package org.zoneroute.pricing.internal.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;

/**
 * Finds a routing within a target makespan, or proves that there is none. It is a depth-first
 * search over {@link Question}s, which can be run a stint at a time.
 *
 * <p>A node is closed only in integers: by prices ({@link NodePricing}), by a line without a zone,
 * or by the loads of the one routing that it holds. Not thread-safe.
 */
public final class BranchAndPrice {
  /** An answer on the path from the root, and what was spare before it. */
  private record Branch(Branching.Choice choice, boolean yes, boolean isLast, double spare) {}

  private final Boxes boxes;
  private final long target;
  private final long[] zonePrices;
  private final ProofTuning tuning;
  private final double restartGrowth;
  private final SplittableRandom random;
  private final Allowance allowance;
  private final Node node;
  private final NodePricing pricing;
  private final Branching branching;
  private final Deque<Branch> path = new ArrayDeque<>();
  private @Nullable Relaxation relaxation;
  private int @Nullable [][] found;
  private boolean ruledOut;
  private int roundsAtNode;
  private long nodes;
  private double nodesPerRun;
  private double nextRestart;

  /**
   * A search for a makespan of at most {@code targetMillis}.
   *
   * @param zonePrices good prices, such as LB4's, to start from
   * @param restartGrowth the search starts again from the root now and then, each time for this
   *     many times as long; above 1. Little growth finds routings sooner, and much growth proofs
   */
  public BranchAndPrice(
      Boxes boxes,
      long targetMillis,
      long[] zonePrices,
      ProofTuning tuning,
      double restartGrowth,
      SplittableRandom random,
      Allowance allowance) {
    this.boxes = boxes;
    this.zonePrices = zonePrices;
    this.tuning = tuning;
    this.restartGrowth = restartGrowth;
    this.random = random;
    this.allowance = allowance;
    target = targetMillis;
    node = new Node(boxes, target);
    pricing = new NodePricing(boxes, node, tuning.mostBlocks(), allowance);
    branching = new Branching(boxes, node, tuning, random);
    nodesPerRun = tuning.firstRestart();
    nextRestart = nodesPerRun;
    ruledOut = !fits(boxes.instance.initialLoads()) || hasStuckLine();
  }

  public long targetMillis() {
    return target;
  }

  /** Each order's route, once a routing within the target has been found. */
  public Optional<int[][]> routes() {
    return Optional.ofNullable(found);
  }

  /** Whether it is proven that no routing is within the target. */
  public boolean ruledOut() {
    return ruledOut;
  }

  public long nodes() {
    return nodes;
  }

  /** Searches on for about so much effort, unless the answer is known or time runs out. */
  public void run(long effort) {
    long start = effort();
    while (found == null && !ruledOut && effort() - start < effort && !allowance.isOver()) {
      if (relaxation == null) {
        double[] worth = pricing.worth(zonePrices);
        List<NodeColumn> columns = pricing.price(resource -> worth[resource]);
        if (!columns.isEmpty()) {
          relaxation = new Relaxation(worth, columns, boxes.instance.lineCount(), tuning, random);
        }
      } else {
        priceOnce(relaxation);
      }
    }
  }

  private long effort() {
    return pricing.effort() + (relaxation == null ? 0 : relaxation.effort());
  }

  /** One round of column generation, and what follows if it is the node's last. */
  private void priceOnce(Relaxation lp) {
    lp.solve(allowance);
    List<NodeColumn> columns = pricing.price(lp::price);
    if (columns.isEmpty()) {
      return;
    }
    if (pricing.ruledOut()) {
      leaveNode(2);
      backtrack(lp);
      return;
    }
    boolean improves = false;
    for (NodeColumn column : columns) {
      improves |= lp.offer(column);
    }
    if (!improves || ++roundsAtNode == tuning.mostRounds()) {
      Branch last = path.peek();
      leaveNode(last == null || last.spare() == 0 ? 1 : Math.max(0, 1 - lp.spare() / last.spare()));
      branch(lp, columns);
    }
  }

  private void leaveNode(double loss) {
    Branch last = path.peek();
    if (last != null) {
      branching.learn(last.choice(), last.yes(), loss);
    }
    nodes++;
    roundsAtNode = 0;
  }

  private void branch(Relaxation lp, List<NodeColumn> newest) {
    List<Relaxation.Share> mix = lp.shares();
    int[][] routes = rounded(mix, newest);
    if (fits(routes)) {
      found = routes;
    } else if (nodes >= nextRestart) {
      nodesPerRun *= restartGrowth;
      nextRestart = nodes + nodesPerRun;
      while (!path.isEmpty()) {
        ascend(lp);
      }
    } else {
      Optional<Branching.Choice> choice = branching.choose(mix, routes);
      if (choice.isEmpty()
          || !descend(
              lp, new Branch(choice.get(), choice.get().share() >= 0.5, false, lp.spare()))) {
        backtrack(lp);
      }
    }
  }

  /** Each block's routes of the largest share, or its newest if the mix holds only barred ones. */
  private int[][] rounded(List<Relaxation.Share> mix, List<NodeColumn> newest) {
    int[][] routes = new int[boxes.orders.length][];
    newest.forEach(column -> column.writeRoutes(routes));
    mix.stream()
        .sorted(Comparator.comparingDouble(Relaxation.Share::weight))
        .forEach(share -> share.column().writeRoutes(routes));
    return routes;
  }

  /** Goes on to the next answer that has not been tried; without one, the target is ruled out. */
  private void backtrack(Relaxation lp) {
    while (!path.isEmpty()) {
      Branch last = ascend(lp);
      if (!last.isLast()
          && descend(lp, new Branch(last.choice(), !last.yes(), true, last.spare()))) {
        return;
      }
    }
    ruledOut = true;
  }

  /** Returns whether every line still has a zone. */
  private boolean descend(Relaxation lp, Branch branch) {
    path.push(branch);
    node.answer(branch.choice().question(), branch.yes());
    lp.bar(branch.choice().question(), branch.yes(), path.size());
    return !hasStuckLine();
  }

  private Branch ascend(Relaxation lp) {
    lp.allow(path.size());
    node.takeBack();
    return path.pop();
  }

  private boolean hasStuckLine() {
    return IntStream.range(0, boxes.orders.length).anyMatch(node::isStuck);
  }

  private boolean fits(int[][] routes) {
    long[] loads = boxes.instance.initialLoads();
    boolean[] seen = new boolean[boxes.zones];
    for (int order = 0; order < routes.length; order++) {
      boxes.addWork(order, routes[order], 1, loads, seen);
    }
    return fits(loads);
  }

  private boolean fits(long[] loads) {
    return Arrays.stream(loads).allMatch(load -> load <= target);
  }
}
