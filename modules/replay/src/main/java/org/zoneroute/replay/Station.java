package org.zoneroute.replay;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;
import org.zoneroute.replay.Agenda.Alarm;
import org.zoneroute.replay.Agenda.Turn;
import org.zoneroute.replay.ReplayEvent.Kind;
import org.zoneroute.routing.policy.Box;

/** A zone on the line: its input buffer, its picker and its output buffer. */
final class Station {
  private static final int[] NO_LINES = {};
  private static final int SCANNING = -1;

  private final Simulation simulation;
  private final Agenda agenda;
  private final int zone;
  private final int inputBuffers;
  private final int outputBuffers;
  private final Queue<Carton> input = new ArrayDeque<>();
  private final Queue<Carton> output = new ArrayDeque<>();
  private final TimeSlices busy = new TimeSlices();
  private final TimeSlices blocked = new TimeSlices();
  private final Alarm work;
  private final Alarm merge;

  /** Null while the picker is idle, or works off the initial load. */
  private @Nullable Carton inHand;

  private int line;
  private int[] skipped = NO_LINES;
  private long visits;
  private long bypasses;
  private long units;
  private long blockedSince = -1;

  Station(Simulation simulation, int zone, Line settings) {
    this.simulation = simulation;
    this.zone = zone;
    agenda = simulation.agenda();
    inputBuffers = settings.inputBuffers();
    outputBuffers = settings.outputBuffers();
    work = agenda.alarm(Turn.WORK, this::taskDone);
    merge = agenda.alarm(Turn.MERGE, this::merge);
  }

  /** Keeps the picker busy with work that was there before the first box. */
  void startWith(long initialLoad) {
    workFor(initialLoad);
  }

  /** Takes a box off the belt if an input buffer is free. */
  boolean admit(Carton carton) {
    if (input.size() == inputBuffers) {
      bypasses++;
      simulation.emit(Kind.BYPASS, carton.box, zone);
      return false;
    }
    visits++;
    input.add(carton);
    simulation.emit(Kind.ENTER, carton.box, zone);
    resume();
    return true;
  }

  /** Starts on the next box, which needs an idle picker and a free output buffer. */
  private void resume() {
    if (work.isSet() || input.isEmpty()) {
      return;
    }
    if (output.size() == outputBuffers) {
      blockedSince = blockedSince < 0 ? agenda.now() : blockedSince;
      return;
    }
    if (blockedSince >= 0) {
      blocked.add(blockedSince, agenda.now());
      blockedSince = -1;
    }
    Carton carton = input.remove();
    inHand = carton;
    line = SCANNING;
    simulation.emit(Kind.START, carton.box, zone);
    workFor(simulation.times().visit(carton.box, carton.visits++, zone));
  }

  private void workFor(long time) {
    busy.add(agenda.now(), agenda.now() + time);
    work.ringIn(time);
  }

  private void taskDone() {
    simulation.progressed();
    if (inHand == null) {
      simulation.initialLoadFinished(zone);
      resume();
      return;
    }
    Box box = inHand.box;
    if (line != SCANNING) {
      units += box.quantity(line);
      simulation.emitLine(Kind.PICK, box, zone, line);
      simulation.supply().picked(zone, box.sku(line));
    }
    while (++line < box.lineCount()) {
      if (box.awaits(line, zone)) {
        if (simulation.supply().take(zone, box.sku(line), box.quantity(line))) {
          workFor(simulation.times().pick(box, line, zone));
          return;
        }
        skipped = Arrays.copyOf(skipped, skipped.length + 1);
        skipped[skipped.length - 1] = line;
        simulation.emitLine(Kind.SKIP, box, zone, line);
      }
    }
    finish();
  }

  private void finish() {
    Carton carton = Objects.requireNonNull(inHand);
    inHand = null;
    simulation.dispatcher().zoneFinished(carton.box, zone, skipped);
    skipped = NO_LINES;
    output.add(carton);
    simulation.emit(Kind.FINISH, carton.box, zone);
    if (!merge.isSet()) {
      if (simulation.waitForGap(zone) == 0) {
        merge();
        return;
      }
      // A box that arrives at this very time may turn off and leave its spot.
      merge.ringIn(0);
    }
    resume();
  }

  private void merge() {
    while (!output.isEmpty()) {
      long wait = simulation.waitForGap(zone);
      if (wait > 0) {
        merge.ringIn(wait);
        break;
      }
      Carton carton = output.remove();
      simulation.emit(Kind.MERGE, carton.box, zone);
      simulation.putOnBelt(carton, zone);
    }
    resume();
  }

  boolean working() {
    return work.isSet();
  }

  boolean waitsForGap() {
    return !output.isEmpty();
  }

  /** What the picker is doing, for the report of a stuck line. */
  String describeWork() {
    String task = inHand == null ? "its initial load" : "order \"" + inHand.box + "\"";
    return "is busy with " + task + " until " + Seconds.format(work.time()) + " s";
  }

  ZoneResult result(Zone name, long makespan) {
    long starved = makespan - busy.total() - blocked.total();
    return new ZoneResult(
        name, visits, visits + bypasses, units, busy.total(), blocked.total(), starved);
  }

  static ZoneTimeline timeline(List<Station> stations, long makespan) {
    return new ZoneTimeline(
        makespan,
        stations.stream().map(station -> station.busy.until(makespan)).toArray(long[][]::new),
        stations.stream().map(station -> station.blocked.until(makespan)).toArray(long[][]::new));
  }
}
