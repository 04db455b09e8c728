package org.zoneroute.replay;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;

/** The settings of the conveyor in one replay, complete and known to work together. Immutable. */
public final class Line {
  /** A zone is about as long as its buffers and its picker's place: eight boxes. */
  private static final int BOXES_BETWEEN_ZONES = 8;

  private final Map<LineSetting, Double> settings;

  private final Map<LineSetting, SettingOrigin> origins;

  /** A setting without an origin is a guess. */
  Line(Map<LineSetting, Double> given, Map<LineSetting, SettingOrigin> origins) {
    this.origins = origins;
    settings = new EnumMap<>(given);
    settings.putIfAbsent(LineSetting.MERGE_GAP, Seconds.of(travelTime() / BOXES_BETWEEN_ZONES));
    requirePositive(LineSetting.CARTON_LIMIT, "no box could be launched", "1");
    requirePositive(LineSetting.INPUT_BUFFERS, "no box could enter a zone", "1");
    requirePositive(LineSetting.OUTPUT_BUFFERS, "no picker could put a box down", "1");
    requirePositive(LineSetting.TRAVEL_TIME, "a waiting box would go round in no time", "0.001");
    if (mergeGap() > travelTime()) {
      throw new InvalidInputException(
          "line setting mergeGap is %s s, so no box would fit between two zones; use at most the travelTime, %s s"
              .formatted(Seconds.format(mergeGap()), Seconds.format(travelTime())));
    }
  }

  /** Every setting, in the units of {@link LineSetting}. */
  public Map<LineSetting, Double> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** One setting, in the units of {@link LineSetting}. */
  public double get(LineSetting setting) {
    return Objects.requireNonNull(settings.get(setting));
  }

  /** Where a setting's value came from. */
  public SettingOrigin origin(LineSetting setting) {
    return origins.getOrDefault(setting, SettingOrigin.GUESSED);
  }

  int inputBuffers() {
    return (int) get(LineSetting.INPUT_BUFFERS);
  }

  int outputBuffers() {
    return (int) get(LineSetting.OUTPUT_BUFFERS);
  }

  int cartonLimit() {
    return (int) get(LineSetting.CARTON_LIMIT);
  }

  long travelTime() {
    return millis(LineSetting.TRAVEL_TIME);
  }

  /** From the entrance past so many zones to the exit. */
  long rideTime(int zones) {
    return (zones + 1) * travelTime();
  }

  long returnTime() {
    return millis(LineSetting.RETURN_TIME);
  }

  long mergeGap() {
    return millis(LineSetting.MERGE_GAP);
  }

  private long millis(LineSetting setting) {
    return Seconds.toMillis(get(setting), setting.key());
  }

  private void requirePositive(LineSetting setting, String consequence, String least) {
    if (get(setting) == 0) {
      throw new InvalidInputException(
          "line setting %s is 0, so %s; use at least %s"
              .formatted(setting.key(), consequence, least));
    }
  }

  @Override
  public String toString() {
    return settings.toString();
  }
}
