package org.zoneroute.instances.internal;

import static org.zoneroute.instances.internal.Failures.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import org.zoneroute.problem.InvalidInputException;

/** A position in a JSON text, with typed values and errors that say where they are. */
public final class JsonCursor {
  private static final int LONGEST_NUMBER = 100;

  /** Keys for people's own remarks, which any object with fixed keys may have. */
  private static final List<String> REMARKS = List.of("comment", "description", "metadata");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(FileLimits.DEPTH)
                  .maxStringLength(FileLimits.FIELD)
                  .maxNameLength(FileLimits.FIELD)
                  .maxNumberLength(LONGEST_NUMBER)
                  .build())
          .build();

  private final JsonParser parser;

  /** Reads one value, starting on its first token. */
  public interface Pass {
    void read(JsonCursor json) throws IOException;
  }

  private JsonCursor(JsonParser parser) {
    this.parser = parser;
  }

  /** Runs a pass over the text, and puts the line and column in front of what it refuses. */
  public static void read(Reader text, String document, Pass pass) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw new InvalidInputException(
              "the file is empty; the " + document + " must be a JSON object");
        }
        pass.read(new JsonCursor(parser));
        if (parser.nextToken() != null) {
          throw new InvalidInputException("more text follows the " + document + "; remove it");
        }
      } catch (InvalidInputException e) {
        throw e.at(place(parser.currentTokenLocation()));
      } catch (JsonProcessingException e) {
        throw new InvalidInputException(explain(e), e).at(place(parser.currentLocation()));
      }
    }
  }

  public void requireObject(String what) throws IOException {
    require(parser.hasToken(JsonToken.START_OBJECT), what, "an object in { }");
  }

  public void requireList(String what) throws IOException {
    require(parser.hasToken(JsonToken.START_ARRAY), what, "a list in [ ]");
  }

  /** Moves to the next element of a list, if there is one. */
  public boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Moves to the next value of an object, if there is one. */
  public boolean nextMember() throws IOException {
    return parser.nextToken() != JsonToken.END_OBJECT && parser.nextToken() != null;
  }

  /**
   * Moves to the next value of an object with fixed keys, past remarks.
   *
   * @param seen the keys so far, to which this one is added
   */
  public boolean nextMember(List<String> seen) throws IOException {
    while (nextMember()) {
      String key = key();
      if (seen.contains(key)) {
        throw new InvalidInputException("the key " + quote(key) + " is repeated; keep one");
      }
      seen.add(key);
      if (!REMARKS.contains(key)) {
        return true;
      }
      skip();
    }
    return false;
  }

  public String key() throws IOException {
    return parser.currentName();
  }

  public boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  public void skip() throws IOException {
    parser.skipChildren();
  }

  /** A string, or a whole number as it is written. */
  public String text(String what) throws IOException {
    require(
        parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.VALUE_NUMBER_INT),
        what,
        "text in double quotes");
    return parser.getText();
  }

  public BigDecimal number(String what) throws IOException {
    require(parser.currentToken().isNumeric(), what, "a number");
    try {
      return new BigDecimal(parser.getText());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          what + " is " + parser.getText() + ", which would overflow; use a plain number", e);
    }
  }

  /** Whether the value is a whole number that {@link #whole} returns without fail. */
  public boolean isSmallWhole() throws IOException {
    return parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getTextLength() < 10;
  }

  /** A whole number, also when written as 2.0. */
  public int whole(String what) throws IOException {
    if (isSmallWhole()) {
      return parser.getIntValue();
    }
    BigDecimal number = number(what);
    if (number.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw new InvalidInputException(
          what + " is " + parser.getText() + ", which would overflow; use a smaller number");
    }
    require(number.stripTrailingZeros().scale() <= 0, what, "a whole number");
    return number.intValue();
  }

  private void require(boolean holds, String what, String expected) throws IOException {
    if (!holds) {
      String found =
          switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + quote(parser.getText());
            default -> parser.getText();
          };
      throw new InvalidInputException(what + " is " + found + "; it must be " + expected);
    }
  }

  private static String place(JsonLocation location) {
    return "line " + location.getLineNr() + ", column " + Math.max(1, location.getColumnNr());
  }

  /** The parser's message without its advice to programmers. */
  private static String explain(JsonProcessingException e) {
    if (e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")) {
      return "malformed JSON: the file ends too early; copy or write it again";
    }
    String message = e.getOriginalMessage();
    if (e instanceof StreamConstraintsException) {
      return message.replaceAll(", from `.*`", "") + ", which is the limit";
    }
    return "malformed JSON: "
        + message.replaceAll(
            "(?s)(: enable `| \\(for \\w+ starting| \\(not recognized|\\(consider).*", "");
  }
}
