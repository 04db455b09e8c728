package org.zoneroute.replay;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.zoneroute.problem.LineSetting;

/**
 * The two systems of Debold, Gönsch and Dochow (2025). Their buffers and variances are published;
 * the carton limits and the conveyor's times are ours.
 */
public enum Preset {
  /** 21 zones. */
  ZPS1(5, 85, 5),
  /** 11 zones. */
  ZPS2(4, 48, 4);

  /** The settings whose values the paper gives. */
  static final Set<LineSetting> PUBLISHED =
      Set.of(
          LineSetting.INPUT_BUFFERS,
          LineSetting.OUTPUT_BUFFERS,
          LineSetting.BASE_TIME_VARIANCE,
          LineSetting.PICK_TIME_VARIANCE);

  private final int inputBuffers;
  private final int cartonLimit;
  private final int pickTimeVariance;

  Preset(int inputBuffers, int cartonLimit, int pickTimeVariance) {
    this.inputBuffers = inputBuffers;
    this.cartonLimit = cartonLimit;
    this.pickTimeVariance = pickTimeVariance;
  }

  /** All settings but the merge gap, which follows the travel time. */
  Map<LineSetting, Double> settings() {
    Map<LineSetting, Double> settings = new EnumMap<>(LineSetting.class);
    settings.put(LineSetting.INPUT_BUFFERS, (double) inputBuffers);
    settings.put(LineSetting.OUTPUT_BUFFERS, 1.0);
    settings.put(LineSetting.CARTON_LIMIT, (double) cartonLimit);
    settings.put(LineSetting.TRAVEL_TIME, 2.0);
    settings.put(LineSetting.RETURN_TIME, 0.0);
    settings.put(LineSetting.BASE_TIME_VARIANCE, 4.0);
    settings.put(LineSetting.PICK_TIME_VARIANCE, (double) pickTimeVariance);
    return settings;
  }

  /** ZPS 2 for its 11 zones; otherwise ZPS 1, with its four boxes a zone and one more. */
  static Map<LineSetting, Double> settingsFor(int zones) {
    if (zones == 11) {
      return ZPS2.settings();
    }
    Map<LineSetting, Double> settings = ZPS1.settings();
    settings.put(LineSetting.CARTON_LIMIT, 4.0 * zones + 1);
    return settings;
  }
}
