package org.zoneroute.modelling.internal.secrets;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The native parameters that give access to a licence or a server, told by their names. */
public final class Secrets {
  /** What stands in a secret's place. */
  public static final String HIDDEN = "(hidden)";

  /** A proxy's address may hold a password. */
  private static final Pattern NAME =
      Pattern.compile("(?i)secret|password|token|accessid|licenseid|wlsproxy");

  private Secrets() {}

  /** Gurobi ignores case and underscores in a name, so this does too. */
  public static boolean isSecret(String name) {
    return NAME.matcher(name.replace("_", "")).find();
  }

  /** The parameters, in their order, with each secret's value hidden. */
  public static Map<String, String> hide(Map<String, String> parameters) {
    Map<String, String> hidden = new LinkedHashMap<>(parameters);
    hidden.replaceAll((name, value) -> isSecret(name) ? HIDDEN : value);
    return hidden;
  }

  /**
   * A text without the values of these parameters' secrets. A value is left where it is only a part
   * of a longer word or number: a licence number 12 does not touch "1234 nodes".
   */
  public static String scrub(String text, Map<String, String> parameters) {
    List<String> longestFirst =
        parameters.entrySet().stream()
            .filter(parameter -> isSecret(parameter.getKey()))
            .map(parameter -> parameter.getValue().strip())
            .filter(value -> !value.isEmpty())
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    String scrubbed = text;
    for (String value : longestFirst) {
      scrubbed =
          scrubbed.replaceAll("(?<!\\p{Alnum})" + Pattern.quote(value) + "(?!\\p{Alnum})", HIDDEN);
    }
    return scrubbed;
  }
}
