package org.zoneroute.instances.internal;

import java.io.IOException;
import java.io.InputStream;
import org.zoneroute.problem.InvalidInputException;

/** What all the bytes of a file say about its encoding. Lines count from 1; 0 is none. */
final class ByteSurvey {
  /** Western words hardly have so many accented letters in a row; other scripts do. */
  private static final int FOREIGN_RUN = 4;

  private long line = 1;
  private long firstValid;
  private long firstInvalid;
  private long firstForeign;
  private int awaited;
  private int run;

  private ByteSurvey() {}

  static ByteSurvey of(Input input) throws IOException {
    ByteSurvey survey = new ByteSurvey();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = input.bytes()) {
      for (int length; (length = in.read(buffer)) >= 0; ) {
        survey.add(buffer, length);
      }
    }
    survey.add(' ');
    return survey;
  }

  boolean isUtf8() {
    return firstInvalid == 0;
  }

  /** Refuses what is unlikely to be Windows-1252; partly UTF-8 could spell one id in two ways. */
  void requireWestern() {
    String advice = "; save the whole file as UTF-8, or name its encoding in import --encoding";
    if (firstValid > 0 && firstValid != firstInvalid) {
      throw new InvalidInputException(
          "line " + firstValid + " is UTF-8, but line " + firstInvalid + " is not" + advice);
    }
    if (firstValid > 0 || firstForeign > 0) {
      throw new InvalidInputException(
          "line "
              + (firstValid > 0 ? firstValid : firstForeign)
              + " seems to be neither UTF-8 nor Windows-1252"
              + advice);
    }
  }

  private void add(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] <= '\n' || run > 0) {
        add(bytes[i] & 0xff);
      }
    }
  }

  private void add(int value) {
    run = value < 0x80 ? 0 : run + 1;
    if (run == FOREIGN_RUN && firstForeign == 0) {
      firstForeign = line;
    }
    if (awaited > 0 && (value & 0xc0) == 0x80) {
      firstValid = --awaited == 0 && firstValid == 0 ? line : firstValid;
      return;
    }
    boolean starts = value >= 0xc2 && value <= 0xf4;
    if (firstInvalid == 0 && (awaited > 0 || (value >= 0x80 && !starts))) {
      firstInvalid = line;
    }
    awaited = starts ? Integer.numberOfLeadingZeros(~value << 24) - 1 : 0;
    line += value == '\n' ? 1 : 0;
    if (value == 0) {
      throw new InvalidInputException(
          "line " + line + ": a zero byte, so this is not text; export it as text");
    }
  }
}
