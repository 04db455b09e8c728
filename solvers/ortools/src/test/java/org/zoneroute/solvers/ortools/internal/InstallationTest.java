package org.zoneroute.solvers.ortools.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Installs small stand-ins for the libraries, under each system's names. */
class InstallationTest {
  private static final String WINDOWS = "win32-x86-64";

  @TempDir Path disk;

  @ParameterizedTest
  @CsvSource({
    "linux-x86-64, .cache",
    "darwin-aarch64, Library/Caches",
    "win32-x86-64, AppData/Local"
  })
  void eachSystemLoadsByAbsolutePathsFromItsCache(String platform, String cache)
      throws IOException {
    List<String> loaded = new ArrayList<>();
    Path folder = install(jar(platform, "a"), platform, loaded::add);

    assertThat(folder).isAbsolute().hasParentRaw(disk.resolve("home/" + cache + "/zoneroute"));
    assertThat(loaded)
        .isEqualTo(
            Layout.of(platform).loadOrder().stream().map(f -> "" + folder.resolve(f)).toList());
  }

  @Test
  void variablesMoveTheCache() throws IOException {
    String here = disk.toString();
    assertThat(new Installation(Layout.LINUX, Map.of("XDG_CACHE_HOME", here)).cache())
        .isEqualTo(disk.resolve("zoneroute"));
    assertThat(new Installation(Layout.WINDOWS, Map.of("LOCALAPPDATA", here)).cache())
        .isEqualTo(disk.resolve("zoneroute"));
    assertThat(new Installation(Layout.MAC, Map.of("ZONEROUTE_CACHE", here)).cache())
        .isEqualTo(disk);
    assertThatThrownBy(new Installation(Layout.LINUX, Map.of("HOME", "?"))::cache)
        .hasMessageContaining("no home");
  }

  @Test
  void soundFilesAreKeptAndAllOthersMended() throws IOException {
    Path jar = jar(WINDOWS, "a");
    Path folder = install(jar, WINDOWS, file -> {});
    FileTime longAgo = FileTime.fromMillis(1_000_000_000);
    Files.setLastModifiedTime(folder.resolve("re2.dll"), longAgo);
    Files.delete(folder.resolve("bz2.dll"));
    Files.writeString(folder.resolve("highs.dll"), "cut short");
    Files.writeString(folder.resolve("ortools.dll"), content("ortools.dll", "b"));
    Path abandoned = Files.setLastModifiedTime(Files.createFile(folder.resolve("1.part")), longAgo);
    Path underWay = Files.createFile(folder.resolve("2.part"));

    assertThat(install(jar, WINDOWS, InstallationTest::assertWhole)).isEqualTo(folder);
    assertThat(Files.getLastModifiedTime(folder.resolve("re2.dll"))).isEqualTo(longAgo);
    assertThat(abandoned).doesNotExist();
    assertThat(underWay).exists();
  }

  @Test
  void otherContentGetsAnotherFolder() throws IOException {
    assertThat(install(jar(WINDOWS, "a"), WINDOWS, file -> {}))
        .isNotEqualTo(install(jar(WINDOWS, "b"), WINDOWS, file -> {}));
  }

  @Test
  void startsAtOnceLoadOnlyWholeFiles() throws Exception {
    Path jar = jar(WINDOWS, "a");
    Callable<Path> start = () -> install(jar, WINDOWS, InstallationTest::assertWhole);
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Path> folder : pool.invokeAll(Collections.nCopies(8, start))) {
        assertThat(folder.get()).startsWith(disk.resolve("home"));
        assertThat(folder.get().toFile().list()).hasSameSizeAs(Layout.WINDOWS.loadOrder());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aPendingInterruptDoesNoHarmAndIsKept() throws IOException {
    Path jar = jar(WINDOWS, "a");
    Thread.currentThread().interrupt();
    Path folder = install(jar, WINDOWS, file -> {});
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder).startsWith(disk.resolve("home"));
  }

  @Test
  void anUnwritableHomeGivesWayToATemporaryFolder() throws IOException {
    Files.createFile(disk.resolve("home"));
    assertThat(install(jar(WINDOWS, "a"), WINDOWS, InstallationTest::assertWhole))
        .hasParentRaw(disk);
  }

  @Test
  void soDoesAHomeThatAllowsNoExecution() throws IOException {
    Consumer<String> load =
        file -> {
          if (Path.of(file).startsWith(disk.resolve("home"))) {
            throw new UnsatisfiedLinkError("failed to map segment");
          }
        };
    assertThat(install(jar(WINDOWS, "a"), WINDOWS, load)).hasParentRaw(disk);
  }

  @Test
  void whereNothingLoadsTheErrorNamesTheFix() {
    Consumer<String> load =
        file -> {
          throw new UnsatisfiedLinkError("failed to map segment");
        };
    assertThatThrownBy(() -> install(jar(WINDOWS, "a"), WINDOWS, load))
        .hasMessageContainingAll("ZONEROUTE_CACHE", "failed to map segment", disk.toString());
  }

  private Path install(Path jar, String platform, Consumer<String> load) throws IOException {
    try (Bundle bundle = new Bundle(new ZipFile(jar.toFile()), platform)) {
      return new Installation(Layout.of(platform), Map.of("HOME", disk + "/home"))
          .install(bundle, disk, load);
    }
  }

  private Path jar(String platform, String edition) throws IOException {
    Path jar = disk.resolve(edition + ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String file : Layout.of(platform).loadOrder()) {
        out.putNextEntry(new ZipEntry("ortools-" + platform + "/" + file));
        out.write(content(file, edition).getBytes(UTF_8));
      }
    }
    return jar;
  }

  private static String content(String file, String edition) {
    return (file + edition).repeat(20_000);
  }

  private static void assertWhole(String file) {
    assertThat(Path.of(file)).hasContent(content(Path.of(file).getFileName().toString(), "a"));
  }
}
