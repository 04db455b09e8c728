package org.zoneroute.replay;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.policy.Box;

/**
 * Ends a run that has stopped making progress. Launches, pickers' tasks, late refills and
 * departures are progress, and each is finite in number; between them only boxes going round can
 * keep the clock moving, and those are counted here.
 */
final class Watchdog {
  /** Laps of the belt with nothing under way. A policy that decides by chance gets some tries. */
  private static final int IDLE_LAPS = 1000;

  /** Laps of all boxes while they wait for one long task, which would take too long to replay. */
  private static final int WAITING_LAPS = 2_000_000;

  private static final int ZONES_NAMED = 5;

  private final Instance instance;
  private final List<Station> stations;
  private final FaceSupply supply;
  private final long lapTime;
  private long lastProgress;
  private long laps;

  Watchdog(Instance instance, List<Station> stations, FaceSupply supply, long lapTime) {
    this.instance = instance;
    this.stations = stations;
    this.supply = supply;
    this.lapTime = lapTime;
  }

  void progressed(long now) {
    lastProgress = now;
    laps = 0;
  }

  void wentRound(Box box, long now, int boxes) {
    if (++laps > WAITING_LAPS || ((now - lastProgress) / lapTime >= IDLE_LAPS && !underWay())) {
      throw new StuckException(
          "the line is stuck since %s s, with %s on it: %s"
              .formatted(
                  Seconds.format(lastProgress), boxes == 1 ? "1 box" : boxes + " boxes", why(box)),
          lastProgress);
    }
  }

  private boolean underWay() {
    for (Station station : stations) {
      if (station.working()) {
        return true;
      }
    }
    return supply.awaitsRefill();
  }

  private String why(Box box) {
    String waiting = "; the other boxes have made " + WAITING_LAPS + " laps meanwhile. ";
    List<Zone> working = zones(Station::working);
    if (!working.isEmpty()) {
      Zone zone = working.get(0);
      return "zone \"%s\" %s%sSplit that work, or raise travelTime or inputBuffers"
          .formatted(zone, stations.get(zone.index()).describeWork(), waiting);
    }
    if (supply.awaitsRefill()) {
      return "a refill is late" + waiting + "Shorten the refill delay, or raise travelTime";
    }
    List<Zone> jammed = zones(Station::waitsForGap);
    if (!jammed.isEmpty()) {
      return "the conveyor is full, so the finished boxes in %s find no gap; lower cartonLimit or mergeGap"
          .formatted(names(jammed));
    }
    int line = IntStream.range(0, box.lineCount()).filter(box::missing).findFirst().orElseThrow();
    return "order \"%s\" is on lap %s and still lacks SKU \"%s\"; the policy must assign that line to a zone that lies ahead of the box"
        .formatted(box, box.lap(), instance.skus().get(box.sku(line)));
  }

  private List<Zone> zones(Predicate<Station> test) {
    return instance.zones().stream().filter(zone -> test.test(stations.get(zone.index()))).toList();
  }

  private static String names(List<Zone> zones) {
    String named =
        zones.stream()
            .limit(ZONES_NAMED)
            .map(zone -> "\"" + zone + "\"")
            .collect(Collectors.joining(", ", zones.size() == 1 ? "zone " : "zones ", ""));
    return zones.size() > ZONES_NAMED
        ? named + " and " + (zones.size() - ZONES_NAMED) + " more"
        : named;
  }
}
