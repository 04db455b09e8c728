package org.zoneroute.solvers.conformance.internal;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * What branch and bound in exact arithmetic finds out about the least cost of a {@link WideModel}.
 * It shares no code with the modelling layer or with any solver.
 *
 * @param proven no solution costs less; infinite if there is none
 * @param found the cost of a solution; infinite if none was found
 */
record ExactOptimum(double proven, double found) {
  /** Over wide domains the search can be endless. It then gives the two values that it has. */
  private static final int MOST_NODES = 3000;

  private record Node(ExactLp lp, Ratio bound, int depth) {}

  static ExactOptimum of(WideModel model) {
    PriorityQueue<Node> open =
        new PriorityQueue<>(
            Comparator.comparing(Node::bound).thenComparingInt(node -> -node.depth()));
    add(new ExactLp(model), 0, model, open);
    for (int count = 0; count < MOST_NODES && !open.isEmpty(); count++) {
      Node node = open.remove();
      OptionalInt fractional = fractional(node, model);
      if (fractional.isEmpty()) {
        return new ExactOptimum(node.bound().toDouble(), node.bound().toDouble());
      }
      for (boolean up : new boolean[] {false, true}) {
        ExactLp child = new ExactLp(node.lp());
        child.branch(fractional.getAsInt(), up);
        add(child, node.depth() + 1, model, open);
      }
    }
    return new ExactOptimum(
        open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound().toDouble(),
        open.stream()
            .filter(node -> fractional(node, model).isEmpty())
            .mapToDouble(node -> node.bound().toDouble())
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** Whether the search came to its end. */
  boolean isSettled() {
    return proven == found;
  }

  static boolean hasWholeCosts(WideModel model) {
    return IntStream.range(0, model.costs.length)
        .allMatch(j -> model.integer[j] || model.costs[j] == 0);
  }

  private static void add(ExactLp lp, int depth, WideModel model, PriorityQueue<Node> open) {
    if (lp.solve()) {
      Ratio bound = hasWholeCosts(model) ? lp.objective().ceiling() : lp.objective();
      open.add(new Node(lp, bound, depth));
    }
  }

  /** The variable with the narrowest domain comes first, since its branching ends soonest. */
  private static OptionalInt fractional(Node node, WideModel model) {
    return IntStream.range(0, model.costs.length)
        .filter(j -> model.integer[j] && !node.lp().isWhole(j))
        .reduce((a, b) -> width(model, b) < width(model, a) ? b : a);
  }

  private static double width(WideModel model, int variable) {
    return (double) model.upper[variable] - (double) model.lower[variable];
  }
}
