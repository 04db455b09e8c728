package org.zoneroute.solvers.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What a parameter's name tells. Gurobi ignores case and underscores in it. */
final class GurobiParameters {
  private static final Pattern LICENCE =
      Pattern.compile(
          "(?i)(WLS|Cloud|CS|Server).*|LicenseID|ComputeServer|TokenServer|TSPort|UserName");
  private static final Pattern REAL =
      Pattern.compile("(?i)[+-]?((\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,3})?|inf|infinity)");

  private GurobiParameters() {}

  /** Whether it says where the licence comes from, as a line of {@code gurobi.lic} would. */
  static boolean isForLicence(String name) {
    return LICENCE.matcher(name.replace("_", "")).matches();
  }

  /**
   * The value in a form that Gurobi reads rightly. It reads a number only as far as it can, and
   * says nothing: {@code 10k} as 10, and {@code 0,5} as 0.
   *
   * @throws IllegalArgumentException saying what the parameter takes, if the value is not that
   */
  static String checked(String name, String value) {
    String number = value.strip();
    if (isOneOf(name, GRB.IntParam.values())) {
      try {
        return Integer.toString(new BigDecimal(number).intValueExact());
      } catch (NumberFormatException | ArithmeticException e) {
        throw new IllegalArgumentException("give a whole number of 32 bits, such as 10000");
      }
    }
    if (isOneOf(name, GRB.DoubleParam.values())) {
      if (!REAL.matcher(number).matches()) {
        throw new IllegalArgumentException("give a number such as 0.5, 10000 or 1e-6");
      }
      return number;
    }
    return value;
  }

  private static boolean isOneOf(String name, Enum<?>[] parameters) {
    String plain = name.replace("_", "");
    return Arrays.stream(parameters)
        .anyMatch(parameter -> parameter.name().replace("_", "").equalsIgnoreCase(plain));
  }
}
