package org.zoneroute.modelling.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.zoneroute.modelling.Model;

/** Reads models from files. {@link ModelFormat} writes them. Thread-safe. */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Reads a linear model from free or fixed MPS, packed with gzip or not.
   *
   * <p>Where dialects differ: the first N row is the objective unless OBJNAME names another, and
   * other N rows are dropped; the objective's right-hand side is minus its constant; an integer
   * column with no entry in BOUNDS is binary; a negative upper bound without a lower one makes the
   * lower one infinite; and a limit is infinite from 1e20 up.
   *
   * @throws ModelFileException if the file is missing or unreadable, breaks the format, or holds
   *     more than a mixed-integer linear model
   */
  public static Model read(Path file) {
    if (ModelFormat.of(file).equals(Optional.of(ModelFormat.LP))) {
      throw new ModelFileException(file.toString(), 0, "LP files are not read; save it as MPS");
    }
    try {
      return read(file, false);
    } catch (ModelFileException asFree) {
      // Only names with spaces need fixed columns, and those never parse as free MPS.
      if (asFree.line() == 0 || !Files.isRegularFile(file)) {
        throw asFree;
      }
      try {
        return read(file, true);
      } catch (ModelFileException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private static Model read(Path file, boolean fixed) {
    try (InputStream bytes = Files.newInputStream(file);
        InputStream text = unpacked(bytes)) {
      return new MpsParser(new MpsLines(text, file.toString(), fixed)).parse();
    } catch (NoSuchFileException e) {
      throw failure(file, "no such file; check the path", e);
    } catch (ZipException | EOFException e) {
      throw failure(file, "the gzip data is damaged or cut short; copy the file again", e);
    } catch (IOException e) {
      throw failure(file, "cannot be read (" + e + "); give a readable MPS file", e);
    }
  }

  private static InputStream unpacked(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 2);
    byte[] start = in.readNBytes(2);
    in.unread(start);
    return Arrays.equals(start, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(in) : in;
  }

  private static ModelFileException failure(Path file, String problem, IOException cause) {
    ModelFileException failure = new ModelFileException(file.toString(), 0, problem);
    failure.initCause(cause);
    return failure;
  }
}
