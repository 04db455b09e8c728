package org.zoneroute.routing.policy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

/**
 * {@code rhorp}: ORP-apr for the next N orders, on top of the work on its way to each zone (13).
 */
final class Rhorp implements Policy {
  private final int horizon;
  private final Function<Instance, Routing> planner;
  private final Solves solves;

  /** By first position. A live line may launch out of turn, so several can be open. */
  private final Map<Integer, Batch> batches = new HashMap<>();

  private static final class Batch {
    final Routing routing;
    int waiting;

    Batch(Routing routing) {
      this.routing = routing;
      waiting = (int) routing.instance().orders().stream().filter(o -> o.lineCount() > 0).count();
    }
  }

  Rhorp(int horizon, Function<Instance, Routing> planner, Solves solves) {
    this.solves = solves;
    this.horizon = horizon;
    this.planner = planner;
  }

  @Override
  public void route(Box box, LineState state) {
    if (box.lap() > 1) {
      return;
    }
    FixedRouting.requirePlanned(box, state.instance());
    int first = box.position() - box.position() % horizon;
    Batch batch = batches.computeIfAbsent(first, from -> plan(from, state));
    FixedRouting.follow(batch.routing, box.position() - first, box);
    if (--batch.waiting == 0) {
      batches.remove(first);
    }
  }

  private Batch plan(int from, LineState state) {
    Instance instance = state.instance();
    long[] loads = new long[instance.zones().size()];
    // The second that every W_i starts at changes no decision, and would only refine the time step.
    Arrays.setAll(loads, zone -> state.workload(zone) - LineState.IDLE_WORKLOAD);
    int to = (int) Math.min(instance.orders().size(), (long) from + horizon);
    return new Batch(planner.apply(instance.subproblem(from, to, loads)));
  }

  @Override
  public List<String> warnings() {
    return solves.warnings();
  }
}
