package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class AtomicFileTest extends FileFixture {
  @Test
  void aFailureLeavesTheOldFileAndNothingElse() {
    Path file = file("out.txt", "old");

    assertRefused(
        () ->
            AtomicFile.writeText(
                file,
                out -> {
                  out.write("new".repeat(100_000));
                  throw new IOException("No space left on device");
                }),
        file.toString(),
        "No space left");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void aNameInCapitalsIsPackedToo() throws IOException {
    Path file = folder.resolve("MODEL.MPS.GZ");

    AtomicFile.writeString(file, "NAME");

    try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(unpacked).hasContent("NAME");
    }
  }

  @Test
  void anInterruptedThreadStillWrites() {
    Thread.currentThread().interrupt();
    try {
      AtomicFile.writeString(folder.resolve("out.txt"), "best so far");
    } finally {
      Thread.interrupted();
    }
    assertThat(folder.resolve("out.txt")).hasContent("best so far");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndItsTargetKeepsItsPermissions() throws IOException {
    Path target = file("target.txt", "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target.txt"));

    AtomicFile.writeString(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsWrittenToAndNotReplaced() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();

    AtomicFile.writeString(pipe, "through");

    assertThat(reader.getInputStream()).hasContent("through");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLoopOfLinksIsRefused() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertRefused(() -> AtomicFile.requireWritable(loop), "loop");
  }

  @Test
  void theCheckBeforehandFindsBadPathsAndCreatesNothing() {
    AtomicFile.requireWritable(folder.resolve("new.txt"));

    assertRefused(() -> AtomicFile.requireWritable(folder.resolve("no/new.txt")), "no folder");
    assertRefused(() -> AtomicFile.requireWritable(folder), "is a folder");
    assertRefused(
        () -> AtomicFile.requireWritable(folder.resolve("x".repeat(300))), "cannot be written");
    assertThat(folder).isEmptyDirectory();
  }
}
