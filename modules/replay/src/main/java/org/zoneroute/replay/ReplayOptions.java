package org.zoneroute.replay;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.LineSetting;

/** The conditions of a replay: the line, the times, the disturbances and the seed. Immutable. */
public final class ReplayOptions {
  private final Map<LineSetting, Double> settings;
  private final Times times;
  private final long seed;
  private final @Nullable Preset preset;
  private final @Nullable SlowZone slowZone;
  private final @Nullable StockOuts stockOuts;

  private ReplayOptions(
      Map<LineSetting, Double> settings,
      Times times,
      long seed,
      @Nullable Preset preset,
      @Nullable SlowZone slowZone,
      @Nullable StockOuts stockOuts) {
    this.settings = settings;
    this.times = times;
    this.seed = seed;
    this.preset = preset;
    this.slowZone = slowZone;
    this.stockOuts = stockOuts;
  }

  /** The instance's own line, deterministic times, no disturbance, and seed 1. */
  public static ReplayOptions defaults() {
    return new ReplayOptions(Map.of(), Times.DETERMINISTIC, 1, null, null, null);
  }

  /** With a preset in place of the instance's own line. */
  public ReplayOptions withPreset(Preset preset) {
    return new ReplayOptions(settings, times, seed, preset, slowZone, stockOuts);
  }

  /** With one setting of the line, which overrides the instance and any preset. */
  public ReplayOptions withSetting(LineSetting setting, double value) {
    Map<LineSetting, Double> changed = new EnumMap<>(LineSetting.class);
    changed.putAll(settings);
    changed.put(setting, setting.checked(value));
    return new ReplayOptions(changed, times, seed, preset, slowZone, stockOuts);
  }

  /** With deterministic or stochastic times. */
  public ReplayOptions withTimes(Times times) {
    return new ReplayOptions(settings, times, seed, preset, slowZone, stockOuts);
  }

  /** With the seed of the times and the disturbances. Every policy meets the same draws. */
  public ReplayOptions withSeed(long seed) {
    return new ReplayOptions(settings, times, seed, preset, slowZone, stockOuts);
  }

  /** With a disturbance. It replaces one of its own kind, and joins one of the other. */
  public ReplayOptions withDisturbance(Disturbance disturbance) {
    return disturbance instanceof SlowZone slow
        ? new ReplayOptions(settings, times, seed, preset, slow, stockOuts)
        : new ReplayOptions(settings, times, seed, preset, slowZone, (StockOuts) disturbance);
  }

  /** Whether times are deterministic or stochastic. */
  public Times times() {
    return times;
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** The slow zone, if there is one. */
  public Optional<SlowZone> slowZone() {
    return Optional.ofNullable(slowZone);
  }

  /** The stock-outs, if there are any. */
  public Optional<StockOuts> stockOuts() {
    return Optional.ofNullable(stockOuts);
  }

  /**
   * The line that these options give an instance. What neither they nor the instance set is as in
   * {@link Preset#ZPS2} for 11 zones, and otherwise as in {@link Preset#ZPS1} with a carton limit
   * of 4 × zones + 1.
   *
   * @throws InvalidInputException if the settings cannot work
   */
  public Line line(Instance instance) {
    Map<LineSetting, SettingOrigin> origins = new EnumMap<>(LineSetting.class);
    Map<LineSetting, Double> all;
    if (preset == null) {
      all = Preset.settingsFor(instance.zones().size());
      instance
          .line()
          .forEach(
              (setting, value) -> {
                Double guess = all.put(setting, value);
                boolean asGuessed = value.equals(guess) && !Preset.PUBLISHED.contains(setting);
                origins.put(
                    setting,
                    asGuessed ? SettingOrigin.INSTANCE_AS_GUESSED : SettingOrigin.INSTANCE);
              });
    } else {
      all = preset.settings();
      Preset.PUBLISHED.forEach(setting -> origins.put(setting, SettingOrigin.PAPER));
    }
    all.putAll(settings);
    settings.keySet().forEach(setting -> origins.put(setting, SettingOrigin.GIVEN));
    return new Line(all, origins);
  }
}
