package org.zoneroute.experiments.internal.worker;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Disturbance;
import org.zoneroute.replay.Preset;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.SlowZone;
import org.zoneroute.replay.StockOuts;
import org.zoneroute.replay.Times;
import org.zoneroute.routing.policy.PolicyOptions;
import org.zoneroute.routing.policy.Ties;

/** Reads the settings of the simulator and of a policy from names and values. */
public final class ReplaySettings {
  private ReplaySettings() {}

  public static ReplayOptions conditions(Map<String, String> settings) {
    Map<String, String> left = new TreeMap<>(settings);
    ReplayOptions options = ReplayOptions.defaults();
    String disturbances = left.remove("disturbance");
    for (String name : disturbances == null ? new String[0] : disturbances.split(",", -1)) {
      options = options.withDisturbance(disturbance(name, left));
    }
    for (Map.Entry<String, String> setting : left.entrySet()) {
      String name = setting.getKey();
      String value = setting.getValue();
      options =
          switch (name) {
            case "times" -> options.withTimes(choice(name, value, Times.values()));
            case "preset" -> options.withPreset(choice(name, value, Preset.values()));
            case "slowFactor", "faceCapacity", "lateShare", "refillDelay" ->
                throw new InvalidInputException(
                    name + " would have no effect; add its disturbance");
            default -> options.withSetting(LineSetting.forKey(name), number(name, value));
          };
    }
    return options;
  }

  /** Takes the disturbance's own settings out of the map. */
  private static Disturbance disturbance(String name, Map<String, String> left) {
    StockOuts usual = Disturbance.STOCK_OUTS;
    return switch (name) {
      case "slow-zone" ->
          new SlowZone(SlowZone.RANDOM, take(left, "slowFactor", Disturbance.SLOW_ZONE.factor()));
      case "stock-outs" -> {
        String capacity = left.remove("faceCapacity");
        yield new StockOuts(
            capacity == null ? usual.capacity() : count("faceCapacity", capacity),
            take(left, "lateShare", usual.lateShare()),
            Seconds.toMillis(take(left, "refillDelay", Seconds.of(usual.delay())), "refillDelay"));
      }
      default ->
          throw new InvalidInputException(
              "there is no disturbance \"" + name + "\"; use slow-zone or stock-outs");
    };
  }

  public static PolicyOptions tuning(Map<String, String> parameters) {
    PolicyOptions options = PolicyOptions.defaults();
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      String value = parameter.getValue();
      options =
          switch (name) {
            case "A" -> options.withVisitWeight(number(name, value));
            case "N" -> options.withHorizon(count(name, value));
            case "ties" -> options.withTies(choice(name, value, Ties.values()));
            case "solver" -> options.withSolver(Solvers.get(value));
            default ->
                throw new InvalidInputException(
                    "a policy has no parameter \""
                        + name
                        + "\"; use A, N, ties, solver or threads");
          };
    }
    return options;
  }

  /** A whole number from 1. */
  public static int count(String name, String value) {
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new InvalidInputException(name + " is \"" + value + "\"; give a whole number from 1");
    }
    return Integer.parseInt(value);
  }

  public static <T extends Enum<T>> T choice(String name, String value, T[] choices) {
    for (T choice : choices) {
      if (choice.name().equalsIgnoreCase(value)) {
        return choice;
      }
    }
    String names = Arrays.stream(choices).map(Enum::name).collect(Collectors.joining(" or "));
    throw new InvalidInputException(
        name + " is \"" + value + "\"; use " + names.toLowerCase(Locale.ROOT));
  }

  private static double take(Map<String, String> left, String name, double otherwise) {
    String value = left.remove(name);
    return value == null ? otherwise : number(name, value);
  }

  private static double number(String name, String value) {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(name + " is \"" + value + "\"; give a number", e);
    }
  }
}
