package org.zoneroute.modelling.io;

/**
 * A model file that cannot be used. The message names the file, the line, the value and the fix.
 */
public final class ModelFileException extends IllegalArgumentException {
  private final long line;

  ModelFileException(String source, long line, String problem) {
    super(source + (line > 0 ? ", line " + line : "") + ": " + problem);
    this.line = line;
  }

  /** Returns the line at fault, from 1, or 0 if the fault is the file's as a whole. */
  public long line() {
    return line;
  }
}
