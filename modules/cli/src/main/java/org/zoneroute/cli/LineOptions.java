package org.zoneroute.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Disturbance;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.SlowZone;
import org.zoneroute.replay.StockOuts;
import org.zoneroute.replay.Times;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The conditions of a replay: its times, its conveyor and its disturbances. */
final class LineOptions {
  private static final String SLOW_ZONE = "slow-zone";
  private static final String STOCK_OUTS = "stock-outs";

  @Option(
      names = "--times",
      paramLabel = "KIND",
      description = "deterministic (the default) or stochastic.")
  private Times times = Times.DETERMINISTIC;

  @Mixin private ConveyorOptions conveyor;

  @Option(
      names = "--disturbance",
      split = ",",
      paramLabel = "NAME",
      description = "slow-zone, stock-outs, or both.")
  private List<String> disturbances = new ArrayList<>();

  @Option(
      names = "--slow-factor",
      paramLabel = "F",
      description = "How many times as long the slow zone takes (default: 2).")
  private @Nullable Double slowFactor;

  @Option(
      names = "--face-capacity",
      paramLabel = "N",
      description = "Units in a full face, under stock-outs (default: 40).")
  private @Nullable Integer faceCapacity;

  @Option(
      names = "--late-share",
      paramLabel = "P",
      description = "The fraction of refills that are late (default: 0.03).")
  private @Nullable Double lateShare;

  @Option(
      names = "--refill-delay",
      paramLabel = "S",
      description = "Seconds that a late refill takes (default: 300).")
  private @Nullable Double refillDelay;

  ReplayOptions toOptions(long seed) {
    requireDisturbance(SLOW_ZONE, "--slow-factor", slowFactor);
    requireDisturbance(STOCK_OUTS, "--face-capacity", faceCapacity);
    requireDisturbance(STOCK_OUTS, "--late-share", lateShare);
    requireDisturbance(STOCK_OUTS, "--refill-delay", refillDelay);
    ReplayOptions options = conveyor.toOptions().withTimes(times).withSeed(seed);
    for (String name : disturbances) {
      options = options.withDisturbance(disturbance(name));
    }
    return options;
  }

  private Disturbance disturbance(String name) {
    StockOuts usual = Disturbance.STOCK_OUTS;
    return switch (name) {
      case SLOW_ZONE ->
          new SlowZone(
              SlowZone.RANDOM, requireNonNullElse(slowFactor, Disturbance.SLOW_ZONE.factor()));
      case STOCK_OUTS ->
          new StockOuts(
              requireNonNullElse(faceCapacity, usual.capacity()),
              requireNonNullElse(lateShare, usual.lateShare()),
              refillDelay == null
                  ? usual.delay()
                  : Seconds.toMillis(refillDelay, "--refill-delay"));
      default ->
          throw new InvalidInputException(
              "there is no disturbance \"" + name + "\"; use slow-zone or stock-outs");
    };
  }

  private void requireDisturbance(String name, String option, @Nullable Object value) {
    if (value != null && !disturbances.contains(name)) {
      throw new InvalidInputException(option + " would have no effect; add --disturbance " + name);
    }
  }
}
