package org.zoneroute.instances.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.InvalidInputException;

/**
 * How the bytes of a text file stand for characters.
 *
 * @param charset the character set
 * @param markLength the bytes in its byte-order mark, or 0
 * @param guessed whether another legacy code page would fit the bytes as well
 */
public record Encoding(Charset charset, int markLength, boolean guessed) {
  private static final int SAMPLE = 512;

  /**
   * Finds the encoding: the one that a byte-order mark names, else UTF-16 by its zero bytes, else
   * UTF-8 if the whole file is valid in it, else the given one, else Windows-1252.
   */
  public static Encoding of(Input input, @Nullable Charset given) throws IOException {
    byte[] head = input.head(SAMPLE);
    if (Input.startsWith(head, 0xff, 0xfe, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4, false);
    }
    if (Input.startsWith(head, 0, 0, 0xfe, 0xff)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4, false);
    }
    if (Input.startsWith(head, 0xff, 0xfe) || Input.startsWith(head, 0xfe, 0xff)) {
      return new Encoding(head[0] == (byte) 0xff ? UTF_16LE : UTF_16BE, 2, false);
    }
    boolean marked = Input.startsWith(head, 0xef, 0xbb, 0xbf);
    if (given != null && !marked && given.name().matches("UTF-(16|32).*")) {
      return new Encoding(given, 0, false);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    for (int high = 0; high < 2; high++) {
      if (zeros[high] > head.length / 8 && zeros[1 - high] <= zeros[high] / 8) {
        return new Encoding(high == 0 ? UTF_16BE : UTF_16LE, 0, false);
      }
    }
    ByteSurvey survey = ByteSurvey.of(input);
    if (survey.isUtf8()) {
      return new Encoding(UTF_8, marked ? 3 : 0, false);
    }
    if (given == null) {
      survey.requireWestern();
    }
    Charset legacy = given == null ? Charset.forName("windows-1252") : given;
    return new Encoding(legacy, marked ? 3 : 0, given == null);
  }

  /** Finds the encoding of an instance file, and turns away what is plainly an order file. */
  public static Encoding ofJson(Input input) throws IOException {
    String advice = "; make an instance from an order file with \"zoneroute import\"";
    if (Input.startsWith(input.head(2), 'P', 'K')) {
      throw new InvalidInputException("this is a workbook or an archive, not JSON" + advice);
    }
    Encoding encoding = of(input, null);
    try (Reader text = encoding.open(input)) {
      int first = text.read();
      if (first > ' ' && "{[/".indexOf(first) < 0) {
        throw new InvalidInputException("line 1: malformed JSON: it must start with {" + advice);
      }
    }
    return encoding;
  }

  /** The text after the byte-order mark. Bytes that are not valid fail the reading. */
  public Reader open(Input input) throws IOException {
    InputStream in = input.bytes();
    in.skipNBytes(markLength);
    return new InputStreamReader(in, charset.newDecoder());
  }

  @Override
  public String toString() {
    return charset.name() + (markLength > 0 ? " with a byte-order mark" : "");
  }
}
