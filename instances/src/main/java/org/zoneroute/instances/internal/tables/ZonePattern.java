package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Cells;
import org.zoneroute.problem.InvalidInputException;

/**
 * A user's regular expression that cuts a zone out of a bin code: its first group, or else its
 * first match. One such as {@code (.*a){20}} can backtrack for years, so its steps are counted, and
 * the same pattern and file are refused on every machine. Not thread-safe.
 */
public final class ZonePattern {
  /** A sound pattern looks at each character a few times, and a clumsy one a few dozen. */
  private static final int STEPS_A_CHARACTER = 200;

  /** Steps on top of that, so that a short file is not refused for what takes milliseconds. */
  private static final int SPARE_STEPS = 1_000_000;

  private static final Pattern REPEAT = Pattern.compile("(?<!\\\\)(?:\\{(\\d+)|(?<!\\()\\?|\\*)");

  private final Pattern pattern;
  private long stepsLeft = SPARE_STEPS;
  private String lastCode = "";
  private @Nullable String lastZone;

  public ZonePattern(String regex) {
    try {
      pattern = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new InvalidInputException(
          "--zone-pattern %s is no regular expression (%s); write one such as ^([A-Z]\\d+)-"
              .formatted(quote(regex), e.getDescription()),
          e);
    }
    if (blindSteps(regex) > SPARE_STEPS) {
      throw tooLong("");
    }
  }

  /** The zone in a bin code, or null. */
  @Nullable String cut(String code) {
    if (!code.equals(lastCode)) {
      lastZone = match(code);
      lastCode = code;
    }
    return lastZone;
  }

  @Override
  public String toString() {
    return quote(pattern.pattern());
  }

  private @Nullable String match(String code) {
    stepsLeft += (long) STEPS_A_CHARACTER * code.length();
    Matcher matcher = pattern.matcher(new Counted(code));
    try {
      String found = matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
      return found == null || Cells.trim(found).isEmpty() ? null : Cells.trim(found);
    } catch (StackOverflowError e) {
      throw tooLong(" on " + quote(code));
    }
  }

  /**
   * An upper estimate of the ways to match nothing, as in {@code ((){999}){999}} or a row of {@code
   * (|)}. Those look at no character, so they cannot be counted as they run.
   */
  private static double blindSteps(String regex) {
    double groups = Math.max(1, regex.chars().filter(c -> c == '(').count());
    double steps = Math.pow(1 + regex.chars().filter(c -> c == '|').count() / groups, groups);
    for (Matcher repeat = REPEAT.matcher(regex); repeat.find(); ) {
      steps *= repeat.group(1) == null ? 2 : Math.max(2, Double.parseDouble(repeat.group(1)));
    }
    return steps;
  }

  private InvalidInputException tooLong(String where) {
    return new InvalidInputException(
        "--zone-pattern %s would run too long%s; use fewer repeats, and none within another"
            .formatted(this, where));
  }

  /** A bin code that charges a step for each look at a character. */
  private final class Counted implements CharSequence {
    private final String code;

    Counted(String code) {
      this.code = code;
    }

    @Override
    public char charAt(int index) {
      if (--stepsLeft < 0) {
        throw tooLong(" on " + quote(code));
      }
      return code.charAt(index);
    }

    @Override
    public int length() {
      return code.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return code.substring(start, end);
    }

    @Override
    public String toString() {
      return code;
    }
  }
}
