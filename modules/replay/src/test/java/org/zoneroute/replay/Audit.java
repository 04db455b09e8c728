package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Pick;
import org.zoneroute.problem.RoutingCheck;

/** Rebuilds the line from a run's events alone, and fails on any that breaks a rule. */
final class Audit implements Consumer<ReplayEvent> {
  private final Instance instance;
  private final Line line;
  private final int zones;
  private final long travel;
  private final long lap;
  private final List<Queue<Integer>> inputs = new ArrayList<>();
  private final List<Queue<Integer>> outputs = new ArrayList<>();
  private final Map<Integer, ReplayEvent> inHand = new HashMap<>();

  /** For each box on the belt, a time at which its spot passed the entrance. */
  private final Map<Integer, Long> riding = new HashMap<>();

  private final Set<List<Integer>> emptyFaces = new HashSet<>();
  private final List<Pick> picks = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final long[] unitsInBox;
  private final long[] busy;
  private int launched;
  private int left;
  private long now;

  private record Task(int zone, long from, long to) {}

  Audit(Instance instance, ReplayOptions options) {
    this.instance = instance;
    line = options.line(instance);
    zones = instance.zones().size();
    travel = millis(LineSetting.TRAVEL_TIME);
    lap = (zones + 1) * travel + millis(LineSetting.RETURN_TIME);
    unitsInBox = new long[instance.orders().size()];
    busy = instance.initialLoads();
    for (int zone = 0; zone < zones; zone++) {
      inputs.add(new ArrayDeque<>());
      outputs.add(new ArrayDeque<>());
    }
  }

  @Override
  public void accept(ReplayEvent event) {
    require(event.time() >= now, "time runs forward", event);
    now = event.time();
    int order = event.order();
    int zone = event.zone();
    switch (event.kind()) {
      case LAUNCH -> {
        require(order == launched++, "orders launch in turn", event);
        require(launched - left <= line.get(LineSetting.CARTON_LIMIT), "carton limit", event);
        join(event, -1);
      }
      case ENTER -> {
        requireAt(event, zone);
        require(!inputFull(zone), "input buffers", event);
        riding.remove(order);
        inputs.get(zone).add(order);
      }
      case BYPASS -> {
        requireAt(event, zone);
        require(inputFull(zone), "only a full buffer turns a box away", event);
      }
      case START -> {
        require(inputs.get(zone).remove() == order, "first come, first served", event);
        require(inHand.put(zone, event) == null, "one box at a time", event);
        require(now >= instance.initialLoad(zone), "initial load first", event);
        require(outputs.get(zone).size() < line.get(LineSetting.OUTPUT_BUFFERS), "output", event);
      }
      case PICK -> pick(event);
      case SKIP -> require(emptyFaces.contains(face(event)), "only empty faces", event);
      case FINISH -> {
        ReplayEvent start = inHand.remove(zone);
        require(start.order() == order, "finishes the box in hand", event);
        busy[zone] += now - start.time();
        tasks.add(new Task(zone, start.time(), now));
        outputs.get(zone).add(order);
      }
      case MERGE -> {
        require(outputs.get(zone).remove() == order, "merges in turn", event);
        join(event, zone);
      }
      case RECIRCULATE -> {
        requireAt(event, zones);
        require(!complete(order), "a complete box leaves", event);
      }
      case LEAVE -> {
        requireAt(event, zones);
        require(complete(order), "leaves complete", event);
        riding.remove(order);
        left++;
      }
      case FACE_EMPTY -> require(emptyFaces.add(face(event)), "empties once", event);
      case FACE_REFILLED -> require(emptyFaces.remove(face(event)), "was empty", event);
    }
  }

  /** Checks the result against the events. */
  void confirm(ReplayResult result) {
    RoutingCheck check = RoutingCheck.of(instance, picks);
    assertThat(check.problems()).isEmpty();
    assertThat(check.routing()).contains(result.picks());
    assertThat(left).isEqualTo(instance.orders().size()).isEqualTo(result.completedOrders());
    long initial = Arrays.stream(instance.initialLoads()).max().orElseThrow();
    assertThat(result.makespan()).isEqualTo(Math.max(now, initial));
    assertThat(result.zones().stream().mapToLong(ZoneResult::busy).toArray()).isEqualTo(busy);
    assertThat(result.zones()).allMatch(zone -> zone.blocked() >= 0 && zone.starved() >= 0);
    result.zones().forEach(zone -> confirm(result.timeline(), zone));
  }

  private void confirm(ZoneTimeline timeline, ZoneResult result) {
    int zone = result.zone().index();
    long blocked = 0;
    long starved = 0;
    for (int slice = 0; slice < timeline.slices(); slice++) {
      long from = timeline.startMillis(slice);
      long to = from + timeline.lengthMillis(slice);
      long worked = Math.max(0, Math.min(to, instance.initialLoad(zone)) - from);
      for (Task task : tasks) {
        if (task.zone() == zone) {
          worked += Math.max(0, Math.min(to, task.to()) - Math.max(from, task.from()));
        }
      }
      if (timeline.busyMillis(zone, slice) != worked || timeline.starvedMillis(zone, slice) < 0) {
        throw new AssertionError("slice " + slice + " of zone " + zone + " has other times");
      }
      blocked += timeline.blockedMillis(zone, slice);
      starved += timeline.starvedMillis(zone, slice);
    }
    assertThat(List.of(blocked, starved)).containsExactly(result.blocked(), result.starved());
  }

  private void pick(ReplayEvent event) {
    require(inHand.get(event.zone()).order() == event.order(), "picks for the box in hand", event);
    require(!emptyFaces.contains(face(event)), "picks from a full face", event);
    unitsInBox[event.order()] += event.quantity();
    picks.add(
        new Pick(
            instance.orders().get(event.order()).id(),
            instance.skus().get(event.sku()).id(),
            instance.zones().get(event.zone()).id(),
            event.quantity()));
  }

  private void join(ReplayEvent event, int zone) {
    long spot = now - (zone + 1) * travel;
    for (long other : riding.values()) {
      long apart = Math.floorMod(spot - other, lap);
      require(Math.min(apart, lap - apart) >= millis(LineSetting.MERGE_GAP), "the gap", event);
    }
    riding.put(event.order(), spot);
  }

  private void requireAt(ReplayEvent event, int zone) {
    long offset = now - (zone + 1) * travel - riding.get(event.order());
    require(offset % lap == 0, "a box moves with the belt", event);
  }

  private boolean inputFull(int zone) {
    return inputs.get(zone).size() >= line.get(LineSetting.INPUT_BUFFERS);
  }

  private boolean complete(int order) {
    return unitsInBox[order] == instance.orders().get(order).units();
  }

  private long millis(LineSetting setting) {
    return Math.round(1000 * line.get(setting));
  }

  private static List<Integer> face(ReplayEvent event) {
    return List.of(event.zone(), event.sku());
  }

  private static void require(boolean holds, String rule, ReplayEvent event) {
    if (!holds) {
      throw new AssertionError(event + " breaks the rule: " + rule);
    }
  }
}
