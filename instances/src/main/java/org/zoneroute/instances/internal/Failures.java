package org.zoneroute.instances.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** Words for messages about files. */
public final class Failures {
  private static final int QUOTED_LENGTH = 60;

  private Failures() {}

  /** Why a file could not be read or written. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file; check the path";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof CharacterCodingException) {
      return "it holds characters that its encoding lacks; save it as UTF-8";
    }
    if (failure instanceof ZipException || failure instanceof EOFException) {
      return "the packed data is damaged or cut short; copy or export the file again";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system reported an input or output error");
  }

  /** A user's text in quotes, cut short and with control characters made visible. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(QUOTED_LENGTH)
        .forEach(
            c ->
                quoted.append(
                    Character.isISOControl(c) ? "\\x%02x".formatted(c) : Character.toString(c)));
    return quoted
        .append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "...\"" : "\"")
        .toString();
  }
}
