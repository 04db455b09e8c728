package org.zoneroute.cli;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.replay.Preset;
import org.zoneroute.replay.ReplayOptions;
import picocli.CommandLine.Option;

/** The options that set up the conveyor. */
final class ConveyorOptions {
  private final Map<LineSetting, Double> settings = new EnumMap<>(LineSetting.class);

  @Option(
      names = "--preset",
      paramLabel = "zps1|zps2",
      description = "Start from one of the paper's systems instead of the instance's own line.")
  private @Nullable Preset preset;

  @Option(
      names = "--input-buffers",
      paramLabel = "N",
      description = "Boxes that can wait in front of a picker.")
  void inputBuffers(int boxes) {
    settings.put(LineSetting.INPUT_BUFFERS, (double) boxes);
  }

  @Option(
      names = "--output-buffers",
      paramLabel = "N",
      description = "Finished boxes that can wait for a gap on the conveyor.")
  void outputBuffers(int boxes) {
    settings.put(LineSetting.OUTPUT_BUFFERS, (double) boxes);
  }

  @Option(names = "--carton-limit", paramLabel = "N", description = "Boxes on the line at once.")
  void cartonLimit(int boxes) {
    settings.put(LineSetting.CARTON_LIMIT, (double) boxes);
  }

  @Option(
      names = "--travel-time",
      paramLabel = "S",
      description = "Seconds from one zone to the next.")
  void travelTime(double seconds) {
    settings.put(LineSetting.TRAVEL_TIME, seconds);
  }

  @Option(
      names = "--return-time",
      paramLabel = "S",
      description = "Seconds from the exit back to the entrance.")
  void returnTime(double seconds) {
    settings.put(LineSetting.RETURN_TIME, seconds);
  }

  @Option(
      names = "--merge-gap",
      paramLabel = "S",
      description = "Seconds that a merging box needs to the boxes before and behind it.")
  void mergeGap(double seconds) {
    settings.put(LineSetting.MERGE_GAP, seconds);
  }

  @Option(
      names = "--base-time-variance",
      paramLabel = "V",
      description = "Under stochastic times, in square seconds.")
  void baseTimeVariance(double variance) {
    settings.put(LineSetting.BASE_TIME_VARIANCE, variance);
  }

  @Option(
      names = "--pick-time-variance",
      paramLabel = "V",
      description = "Under stochastic times, in square seconds.")
  void pickTimeVariance(double variance) {
    settings.put(LineSetting.PICK_TIME_VARIANCE, variance);
  }

  ReplayOptions toOptions() {
    ReplayOptions options = ReplayOptions.defaults();
    for (Map.Entry<LineSetting, Double> setting : settings.entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    return preset == null ? options : options.withPreset(preset);
  }
}
