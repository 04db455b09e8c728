package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.zoneroute.instances.internal.Failures;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.problem.InvalidInputException;

/**
 * Writes a file whole or not at all: to a temporary file beside it, which then takes its name.
 *
 * <p>A symbolic link is followed and stays a link, and a replaced file keeps its permissions. The
 * path {@code -} means standard output; it, devices and pipes are written directly. Every method
 * throws {@link InvalidInputException} with the path and the cause. Thread-safe.
 */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;

  /**
   * What a file is to hold.
   *
   * @param <T> what it is written to
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes it all. The target is buffered, and need not be flushed or closed. */
    void writeTo(T target) throws IOException;
  }

  private AtomicFile() {}

  /** Writes bytes. */
  public static void write(Path path, Content<OutputStream> content) {
    try {
      Path target = resolve(path);
      if (isStream(target)) {
        writeStream(target, content);
      } else {
        replace(target, content);
      }
    } catch (IOException e) {
      throw failure(path, e);
    } catch (UncheckedIOException e) {
      throw failure(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Writes text as UTF-8, packed with gzip if the name ends in {@code .gz}, in any case. */
  public static void writeText(Path path, Content<Writer> content) {
    write(
        path,
        bytes -> {
          OutputStream out =
              Input.hasGzipName(path.toString()) ? new GZIPOutputStream(bytes) : bytes;
          try (Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER)) {
            content.writeTo(text);
          }
        });
  }

  /** As {@link #writeText}, for text that is at hand. */
  public static void writeString(Path path, String text) {
    writeText(path, out -> out.write(text));
  }

  /** Fails now if writing would fail later, and changes nothing. Call it before long work. */
  public static void requireWritable(Path path) {
    try {
      Path target = resolve(path);
      if (!isStream(target)) {
        Files.delete(createBeside(target));
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Whether a path means standard output, where a program should then print nothing else. */
  public static boolean isStandardOutput(Path path) {
    return switch (path.toString()) {
      case "-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1" -> true;
      default -> false;
    };
  }

  /** Follows links, also to a file that does not exist yet, but not past an open descriptor. */
  private static Path resolve(Path path) throws IOException {
    Path target = path;
    for (int links = 0; !isDescriptor(target) && Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (!isDescriptor(target) && Files.isDirectory(target)) {
      throw new IOException("it is a folder; name a file");
    }
    return target;
  }

  private static boolean isDescriptor(Path path) {
    return isStandardOutput(path) || path.startsWith("/dev/fd") || path.startsWith("/proc/self/fd");
  }

  private static boolean isStream(Path target) {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  private static void writeStream(Path target, Content<OutputStream> content) throws IOException {
    if (isStandardOutput(target)) {
      fill(new FileOutputStream(FileDescriptor.out), content);
      return;
    }
    try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
      fill(out, content);
    }
  }

  private static void replace(Path target, Content<OutputStream> content) throws IOException {
    Path temporary = createBeside(target);
    try {
      // A FileOutputStream, since an interrupt would close a channel and lose the result.
      try (FileOutputStream out = new FileOutputStream(temporary.toFile())) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        fill(out, content);
        out.getFD().sync();
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static Path createBeside(Path target) throws IOException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder + "; create it first");
    }
    if (exists(target) && !Files.isWritable(target)) {
      throw new IOException("it is read-only; change its permissions or name another file");
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = Files.createFile(folder.resolve(".zoneroute-" + unique + ".tmp"));
    try {
      temporary.toFile().deleteOnExit();
    } catch (IllegalStateException exiting) {
      // The JVM is already shutting down, and waits for this writer to tidy up.
    }
    return temporary;
  }

  /** Unlike {@link Files#exists}, this fails for a name that no file could have. */
  private static boolean exists(Path file) throws IOException {
    try {
      Files.size(file);
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  private static void fill(OutputStream out, Content<OutputStream> content) throws IOException {
    OutputStream buffered =
        new BufferedOutputStream(out, BUFFER) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(buffered);
    buffered.flush();
  }

  private static InvalidInputException failure(Path path, IOException cause) {
    return new InvalidInputException(
        path + ": cannot be written: " + Failures.reason(cause), cause);
  }
}
