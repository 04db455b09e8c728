package org.zoneroute.experiments;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.zoneroute.modelling.internal.secrets.Secrets;
import org.zoneroute.problem.InvalidInputException;

/**
 * A solver or a policy with its parameters. Immutable.
 *
 * @param label what the results call it; where it spells out a password or a key among the
 *     parameters, that value is hidden
 * @param name a backend, {@code decomposition}, {@code direct}, or a policy
 * @param parameters a backend's native parameters, or a policy's options; {@code threads} overrides
 *     the experiment's
 */
public record Contender(String label, String name, Map<String, String> parameters) {
  /** Copies the parameters, sorted by name. */
  public Contender {
    if (label.isBlank() || name.isBlank()) {
      throw new InvalidInputException("a solver or policy has an empty name or label; give it one");
    }
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      if (Secrets.isSecret(parameter.getKey())) {
        String setting = parameter.getKey() + "=";
        label = label.replace(setting + parameter.getValue(), setting + Secrets.HIDDEN);
      }
    }
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /**
   * Reads {@code [LABEL=]NAME[:PARAMETER=VALUE]...}, such as {@code cpsat} or {@code
   * nolp=cpsat:linearization_level=0}. Without a label, the whole text is the label.
   */
  public static Contender parse(String text) {
    String[] parts = text.strip().split(":", -1);
    Map<String, String> parameters = new TreeMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length < 2 || pair[0].isBlank() || parameters.put(pair[0], pair[1]) != null) {
        throw new InvalidInputException(
            "in \"%s\", \"%s\" is not a new PARAMETER=VALUE; write, say, cpsat:linearization_level=0"
                .formatted(text, parts[i]));
      }
    }
    int equals = parts[0].lastIndexOf('=');
    String label = equals < 0 ? text.strip() : parts[0].substring(0, equals);
    return new Contender(label, parts[0].substring(equals + 1), parameters);
  }

  /** Shows no password and no key. */
  @Override
  public String toString() {
    return "Contender[label=%s, name=%s, parameters=%s]"
        .formatted(label, name, Secrets.hide(parameters));
  }
}
