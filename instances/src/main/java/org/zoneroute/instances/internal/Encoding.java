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
    if (isUtf8(input, given != null)) {
      return new Encoding(UTF_8, marked ? 3 : 0, false);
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

  /** A file that is only partly UTF-8 is refused, since one id could be spelt in two ways. */
  private static boolean isUtf8(Input input, boolean mayMix) throws IOException {
    long line = 1;
    long firstValid = 0;
    long firstInvalid = 0;
    int awaited = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = input.bytes()) {
      for (int length; (length = in.read(buffer)) >= 0; ) {
        for (int i = 0; i < length; i++) {
          if (buffer[i] > '\n' && awaited == 0) {
            continue;
          }
          int value = buffer[i] & 0xff;
          if (awaited > 0 && (value & 0xc0) == 0x80) {
            firstValid = --awaited == 0 && firstValid == 0 ? line : firstValid;
            continue;
          }
          boolean starts = value >= 0xc2 && value <= 0xf4;
          if (firstInvalid == 0 && (awaited > 0 || (value >= 0x80 && !starts))) {
            firstInvalid = line;
          }
          awaited = starts ? Integer.numberOfLeadingZeros(~value << 24) - 1 : 0;
          line += value == '\n' ? 1 : 0;
          if (value == 0) {
            throw new InvalidInputException(
                "line " + line + ": a zero byte, so this is not a text file; export it as text");
          }
        }
      }
    }
    firstInvalid = firstInvalid == 0 && awaited > 0 ? line : firstInvalid;
    if (firstValid > 0 && firstInvalid > 0 && !mayMix) {
      throw new InvalidInputException(
          ("line %s is UTF-8, but line %s is not, so the encoding is unclear; save the whole file"
                  + " as UTF-8, or import it with --encoding")
              .formatted(firstValid, firstInvalid));
    }
    return firstInvalid == 0;
  }
}
