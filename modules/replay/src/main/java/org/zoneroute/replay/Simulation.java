package org.zoneroute.replay;

import static org.zoneroute.replay.ReplayEvent.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.replay.Agenda.Alarm;
import org.zoneroute.replay.Agenda.Turn;
import org.zoneroute.replay.ReplayEvent.Kind;
import org.zoneroute.routing.policy.Box;
import org.zoneroute.routing.policy.Dispatcher;
import org.zoneroute.routing.policy.Policy;

/** One run: launches the boxes, carries them from zone to zone, and lets them out. */
final class Simulation {
  /** The entrance, counted like a zone: one travel time before zone 0. */
  private static final int ENTRANCE = -1;

  private final Instance instance;
  private final Line line;
  private final int cartonLimit;
  private final long travelTime;
  private final long returnTime;
  private final Agenda agenda = new Agenda();
  private final TimedPolicy policy;
  private final Dispatcher dispatcher;
  private final WorkTimes times;
  private final Belt belt;
  private final FaceSupply supply;
  private final List<Station> stations = new ArrayList<>();
  private final Watchdog watchdog;
  private final Alarm launch;
  private final @Nullable Consumer<ReplayEvent> listener;
  private final int[] firstLine;
  private final int[] pickedIn;
  private int launched;
  private int completed;
  private int initialLoads;
  private long recirculations;

  Simulation(
      Instance instance,
      Policy policy,
      ReplayOptions options,
      @Nullable Consumer<ReplayEvent> listener) {
    this.instance = instance;
    this.listener = listener;
    this.policy = new TimedPolicy(policy);
    line = options.line(instance);
    cartonLimit = line.cartonLimit();
    travelTime = line.travelTime();
    returnTime = line.returnTime();
    dispatcher = new Dispatcher(instance, this.policy);
    times = new WorkTimes(instance, options);
    belt = new Belt(line.rideTime(instance.zones().size()) + returnTime, line.mergeGap());
    supply =
        options
            .stockOuts()
            .<FaceSupply>map(
                rules -> new FiniteSupply(this, instance.rackplan(), rules, options.seed()))
            .orElse(FaceSupply.ENDLESS);
    for (int zone = 0; zone < instance.zones().size(); zone++) {
      stations.add(new Station(this, zone, line));
    }
    watchdog = new Watchdog(instance, stations, supply, belt.lap());
    launch = agenda.alarm(Turn.LAUNCH, this::launch);
    firstLine = new int[instance.orders().size() + 1];
    pickedIn = new int[instance.lineCount()];
  }

  ReplayResult run() {
    for (int zone = 0; zone < stations.size(); zone++) {
      if (instance.initialLoad(zone) > 0) {
        initialLoads++;
        stations.get(zone).startWith(instance.initialLoad(zone));
      }
    }
    launch.ringIn(0);
    while (completed < instance.orders().size() || initialLoads > 0) {
      agenda.advance();
    }
    long makespan = agenda.now();
    return new ReplayResult(
        Station.timeline(stations, makespan),
        Routing.of(instance, (order, line) -> pickedIn[firstLine[order] + line]),
        instance.zones().stream().map(z -> stations.get(z.index()).result(z, makespan)).toList(),
        new ReplayResult.Counts(completed, recirculations, supply.stockOuts(), times.slowZone()),
        policy.decisions(),
        List.copyOf(policy.warnings()),
        line);
  }

  private void launch() {
    while (launched < instance.orders().size() && launched - completed < cartonLimit) {
      long wait = waitForGap(ENTRANCE);
      if (wait > 0) {
        launch.ringIn(wait);
        return;
      }
      Box box = dispatcher.launch(launched);
      firstLine[launched + 1] = firstLine[launched] + box.lineCount();
      launched++;
      progressed();
      emit(Kind.LAUNCH, box, NONE);
      putOnBelt(new Carton(box, agenda, this::arrive), ENTRANCE);
    }
  }

  private void arrive(Carton carton) {
    int zone = carton.next++;
    if (zone == stations.size()) {
      exit(carton);
    } else if (dispatcher.atZone(carton.box, zone) && stations.get(zone).admit(carton)) {
      belt.vacate(carton.spot);
    } else {
      carton.arrival.ringIn(travelTime);
    }
  }

  private void exit(Carton carton) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the replay was interrupted");
    }
    Box box = carton.box;
    if (dispatcher.atExit(box)) {
      for (int line = 0; line < box.lineCount(); line++) {
        pickedIn[firstLine[box.position()] + line] = box.zone(line);
      }
      completed++;
      progressed();
      belt.vacate(carton.spot);
      emit(Kind.LEAVE, box, NONE);
      launch.ringIn(0);
    } else {
      recirculations++;
      emit(Kind.RECIRCULATE, box, NONE);
      watchdog.wentRound(box, agenda.now(), launched - completed);
      carton.next = 0;
      carton.arrival.ringIn(returnTime + travelTime);
    }
  }

  /** 0 if a box can join the belt at a zone now, or else the time until it should look again. */
  long waitForGap(int zone) {
    return belt.waitFor(spotAt(zone));
  }

  void putOnBelt(Carton carton, int zone) {
    carton.spot = spotAt(zone);
    belt.occupy(carton.spot);
    carton.next = zone + 1;
    carton.arrival.ringIn(travelTime);
  }

  private long spotAt(int zone) {
    return belt.spotAt((zone + 1) * travelTime, agenda.now());
  }

  void initialLoadFinished(int zone) {
    initialLoads--;
    dispatcher.initialLoadFinished(zone);
  }

  void progressed() {
    watchdog.progressed(agenda.now());
  }

  void emit(Kind kind, Box box, int zone) {
    if (listener != null) {
      listener.accept(new ReplayEvent(agenda.now(), kind, box.position(), zone, NONE, NONE));
    }
  }

  void emitLine(Kind kind, Box box, int zone, int line) {
    if (listener != null) {
      listener.accept(
          new ReplayEvent(
              agenda.now(), kind, box.position(), zone, box.sku(line), box.quantity(line)));
    }
  }

  void emitFace(Kind kind, int zone, int sku) {
    if (listener != null) {
      listener.accept(new ReplayEvent(agenda.now(), kind, NONE, zone, sku, NONE));
    }
  }

  Agenda agenda() {
    return agenda;
  }

  Dispatcher dispatcher() {
    return dispatcher;
  }

  WorkTimes times() {
    return times;
  }

  FaceSupply supply() {
    return supply;
  }
}
