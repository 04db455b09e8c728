package org.zoneroute.solvers.ortools.internal;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The native libraries for one platform, in their jar. Any number of processes may unpack them into
 * one folder at once, without a lock: a file gets its name only when it is whole.
 *
 * <p>It uses no channels, since a pending interrupt would close them.
 */
final class Bundle implements Closeable {
  private static final String PARTIAL = ".part";

  /** No writer takes this long over one file, so an older partial one is from a killed process. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final ZipFile jar;
  private final String platform;
  private final List<? extends ZipEntry> entries;

  Bundle(ZipFile jar, String platform) {
    this.jar = jar;
    this.platform = platform;
    String folder = folderInJar(platform);
    entries =
        jar.stream()
            .filter(entry -> entry.getName().equals(folder + fileName(entry)))
            .filter(entry -> !entry.isDirectory())
            .toList();
  }

  /** Finds the jar for a platform on the class path. */
  static Bundle open(String platform) throws IOException {
    URL jni =
        Bundle.class
            .getClassLoader()
            .getResource(folderInJar(platform) + Layout.of(platform).jni());
    if (jni == null || !(jni.openConnection() instanceof JarURLConnection connection)) {
      throw new FileNotFoundException(
          "No jar on the class path holds "
              + folderInJar(platform)
              + "; there is one each for Linux and macOS on x86-64 and ARM, and for Windows on x86-64");
    }
    connection.setUseCaches(false);
    return new Bundle(connection.getJarFile(), platform);
  }

  private static String folderInJar(String platform) {
    return "ortools-" + platform + "/";
  }

  private static String fileName(ZipEntry entry) {
    return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
  }

  /** A folder's name that changes with the content, so that releases can share a cache. */
  String name() {
    CRC32 content = new CRC32();
    for (ZipEntry entry : entries) {
      content.update(entry.getName().getBytes(StandardCharsets.UTF_8));
      content.update(Long.toHexString(entry.getCrc()).getBytes(StandardCharsets.UTF_8));
    }
    return "ortools-" + platform + "-" + Long.toHexString(content.getValue());
  }

  List<String> files() {
    return entries.stream().map(Bundle::fileName).toList();
  }

  /** Writes those files that are missing or damaged. A sound folder need not be writable. */
  void unpack(Path folder) throws IOException {
    for (ZipEntry entry : entries) {
      Path file = folder.resolve(fileName(entry));
      if (!isIntact(file, entry)) {
        Files.createDirectories(folder);
        write(entry, file);
      }
    }
    sweep(folder);
  }

  /** Checks every byte: loading a damaged library kills the JVM, or makes a solver go wrong. */
  private static boolean isIntact(Path file, ZipEntry entry) {
    if (file.toFile().length() != entry.getSize()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      CRC32 checksum = new CRC32();
      byte[] buffer = new byte[1 << 16];
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        checksum.update(buffer, 0, read);
      }
      return checksum.getValue() == entry.getCrc();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void write(ZipEntry entry, Path file) throws IOException {
    Path partial = file.resolveSibling(UUID.randomUUID() + PARTIAL);
    try {
      try (InputStream in = jar.getInputStream(entry);
          OutputStream out = new FileOutputStream(partial.toFile())) {
        in.transferTo(out);
      }
      // A link never replaces a file. On a network drive, replacing one crashes those who run it.
      if (!link(file, partial) && !isIntact(file, entry)) {
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // Windows refuses to replace a file that another process has just written and loaded.
      if (!isIntact(file, entry)) {
        throw e;
      }
    } finally {
      partial.toFile().delete();
    }
  }

  private static boolean link(Path name, Path existing) {
    try {
      Files.createLink(name, existing);
      return true;
    } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
      return false;
    }
  }

  private static void sweep(Path folder) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      long longAgo = System.currentTimeMillis() - ABANDONED.toMillis();
      for (Path file : files) {
        if (file.toString().endsWith(PARTIAL) && file.toFile().lastModified() < longAgo) {
          file.toFile().delete();
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}
