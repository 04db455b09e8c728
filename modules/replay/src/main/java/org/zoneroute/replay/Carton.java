package org.zoneroute.replay;

import java.util.function.Consumer;
import org.zoneroute.replay.Agenda.Alarm;
import org.zoneroute.replay.Agenda.Turn;
import org.zoneroute.routing.policy.Box;

/** A box as the conveyor knows it. */
final class Carton {
  final Box box;

  /** Set while the box rides the belt. */
  final Alarm arrival;

  /** The zone that it reaches next; the number of zones stands for the exit. */
  int next;

  long spot;
  long visits;

  Carton(Box box, Agenda agenda, Consumer<Carton> onArrival) {
    this.box = box;
    arrival = agenda.alarm(Turn.ARRIVAL, () -> onArrival.accept(this));
  }
}
