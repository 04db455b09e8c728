package org.zoneroute.examples;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.zoneroute.problem.Instance;
import org.zoneroute.routing.policy.Box;
import org.zoneroute.routing.policy.Dispatcher;
import org.zoneroute.routing.policy.Policies;

/** Lets AORA route live boxes from the caller's own event loop, while a face runs empty. */
final class LiveRouting {
  private final Instance warehouse =
      Instance.builder("line").zone("A", "oats", "tea").zone("B", "oats", "milk").build();
  private final Dispatcher dispatcher =
      new Dispatcher(warehouse, Policies.create("aora", warehouse));

  /** In a real system these come from scanners and pick lights. */
  private final Queue<Runnable> events = new ArrayDeque<>();

  private LiveRouting() {}

  public static void main(String[] args) {
    new LiveRouting().run();
  }

  private void run() {
    int oats = warehouse.rackplan().findSku("oats").orElseThrow().index();
    events.add(() -> launch("1001", Map.of("oats", 2, "tea", 1)));
    events.add(() -> launch("1002", Map.of("oats", 1, "milk", 1)));
    drain();
    System.out.println("zone A is out of oats");
    events.add(() -> dispatcher.faceEmpty(0, oats));
    events.add(() -> launch("1003", Map.of("oats", 2, "tea", 1)));
    drain();
  }

  private void drain() {
    while (!events.isEmpty()) {
      events.remove().run();
    }
  }

  private void launch(String order, Map<String, Integer> items) {
    Box box = dispatcher.launch(order, items);
    List<String> stops =
        Arrays.stream(box.route()).mapToObj(zone -> warehouse.zones().get(zone).id()).toList();
    System.out.println("box " + order + " goes to " + stops);
    for (int zone : box.route()) {
      events.add(() -> dispatcher.zoneFinished(box, zone));
    }
    events.add(() -> dispatcher.atExit(box));
  }
}
