package org.zoneroute.replay;

import java.util.ArrayDeque;
import java.util.PriorityQueue;

/** The clock, and what is due when. Alarms are set again and again, so events allocate nothing. */
final class Agenda {
  /** The order of things that are due at the same time. Within a turn, first set goes first. */
  enum Turn {
    REFILL,
    WORK,
    ARRIVAL,
    MERGE,
    LAUNCH
  }

  /** An action that is due at no more than one time. */
  final class Alarm implements Comparable<Alarm> {
    private final Turn turn;
    private final Runnable action;
    private long time;
    private long sequence;
    private boolean set;

    private Alarm(Turn turn, Runnable action) {
      this.turn = turn;
      this.action = action;
    }

    /** Makes it due after a delay, in place of any earlier setting. */
    void ringIn(long delay) {
      if (set && !due.remove(this)) {
        arrivals.remove(this);
      }
      time = Math.addExact(now, delay);
      sequence = settings++;
      set = true;
      if (turn == Turn.ARRIVAL && (arrivals.isEmpty() || arrivals.getLast().time <= time)) {
        arrivals.add(this);
      } else {
        due.add(this);
      }
    }

    boolean isSet() {
      return set;
    }

    long time() {
      return time;
    }

    @Override
    public int compareTo(Alarm other) {
      if (time != other.time) {
        return Long.compare(time, other.time);
      }
      return turn != other.turn
          ? turn.compareTo(other.turn)
          : Long.compare(sequence, other.sequence);
    }
  }

  private final PriorityQueue<Alarm> due = new PriorityQueue<>();

  /** Most alarms are arrivals one travel time ahead. They come sorted, and need no heap. */
  private final ArrayDeque<Alarm> arrivals = new ArrayDeque<>();

  private long now;
  private long settings;

  Alarm alarm(Turn turn, Runnable action) {
    return new Alarm(turn, action);
  }

  long now() {
    return now;
  }

  /** Moves the clock to the next alarm and runs it. */
  void advance() {
    boolean arrival =
        due.isEmpty() || (!arrivals.isEmpty() && arrivals.getFirst().compareTo(due.element()) < 0);
    Alarm alarm = arrival ? arrivals.remove() : due.remove();
    now = alarm.time;
    alarm.set = false;
    alarm.action.run();
  }
}
