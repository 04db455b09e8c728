package org.zoneroute.instances.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.InvalidInputException;

/**
 * A file, a pipe or standard input as bytes that can be read more than once, with gzip undone. A
 * pipe is kept in memory while it is small, and otherwise in a temporary file.
 */
public final class Input implements AutoCloseable {
  private static final int IN_MEMORY = 8 << 20;

  private final String name;
  private final byte[] memory;
  private final @Nullable Path file;
  private final boolean temporary;

  /** What to make of an input. */
  public interface Reading<T> {
    T from(Input input) throws IOException;
  }

  private Input(String name, byte[] memory, @Nullable Path file, boolean temporary) {
    this.name = name;
    this.memory = memory;
    this.file = file;
    this.temporary = temporary;
  }

  /** Reads a file, or standard input for {@code -}. Every failure names it. */
  public static <T> T read(Path path, Reading<T> reading) {
    String name = name(path);
    if (path.toString().equals("-")) {
      return read(System.in, name, reading);
    }
    try (Input input = open(path)) {
      return reading.from(input);
    } catch (IOException e) {
      throw failure(name, e);
    } catch (InvalidInputException e) {
      throw e.at(name);
    }
  }

  /** Reads a stream to its end and leaves it open. Every failure starts with the name. */
  public static <T> T read(InputStream stream, String name, Reading<T> reading) {
    try (Input input = keep(stream, name)) {
      return reading.from(input);
    } catch (IOException e) {
      throw failure(name, e);
    } catch (InvalidInputException e) {
      throw e.at(name);
    }
  }

  /** How messages name a path. */
  public static String name(Path path) {
    return path.toString().equals("-") ? "standard input" : path.toString();
  }

  /** Whether a name ends in {@code .gz}, in any letter case. */
  public static boolean hasGzipName(String name) {
    return name.regionMatches(true, name.length() - 3, ".gz", 0, 3);
  }

  /** The file's name without its folder and extensions. */
  public String stem() {
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    String unpacked = hasGzipName(last) ? last.substring(0, last.length() - 3) : last;
    int dot = unpacked.lastIndexOf('.');
    return dot > 0 ? unpacked.substring(0, dot) : unpacked;
  }

  /** The unpacked bytes, from the start. */
  InputStream bytes() throws IOException {
    boolean gzipped = gzipped();
    InputStream raw = raw();
    try {
      return new LimitedStream(gzipped ? new GZIPInputStream(raw, 1 << 16) : raw);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** The first unpacked bytes. */
  byte[] head(int length) throws IOException {
    try (InputStream in = bytes()) {
      return in.readNBytes(length);
    }
  }

  /** The file itself, if it is one and holds the bytes as they are. */
  @Nullable Path plainFile() throws IOException {
    return gzipped() ? null : file;
  }

  boolean gzipped() throws IOException {
    try (InputStream in = raw()) {
      return in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary && file != null) {
      Files.deleteIfExists(file);
    }
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private InputStream raw() throws IOException {
    return file == null ? new ByteArrayInputStream(memory) : Files.newInputStream(file);
  }

  private static Input open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder; name a file");
    }
    if (Files.isRegularFile(path)) {
      if (Files.size(path) > FileLimits.BYTES) {
        throw new IOException(LimitedStream.TOO_LARGE);
      }
      return new Input(path.toString(), new byte[0], path, false);
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return keep(pipe, path.toString());
    }
  }

  private static Input keep(InputStream stream, String name) throws IOException {
    InputStream in = new LimitedStream(stream);
    byte[] start = in.readNBytes(IN_MEMORY);
    if (start.length < IN_MEMORY) {
      return new Input(name, start, null, false);
    }
    Path copy = Files.createTempFile("zoneroute-", ".input");
    try (OutputStream out = Files.newOutputStream(copy)) {
      out.write(start);
      in.transferTo(out);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
    return new Input(name, new byte[0], copy, true);
  }

  private static InvalidInputException failure(String name, IOException cause) {
    return new InvalidInputException(name + ": cannot be read: " + Failures.reason(cause), cause);
  }
}
