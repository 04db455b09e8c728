package org.zoneroute.solvers.ortools.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each system's layout to the real jar for that system, wherever the tests run. */
class LayoutTest {
  @ParameterizedTest
  @CsvSource({
    "linux-x86-64, $ORIGIN, ''",
    "linux-aarch64, $ORIGIN, ''",
    "darwin-x86-64, @loader_path, @rpath/",
    "darwin-aarch64, @loader_path, @rpath/"
  })
  void theJniLibraryBringsInBothSolversFromItsOwnFolder(
      String platform, String ownFolder, String prefix) throws IOException {
    Layout layout = Layout.of(platform);
    String jni = new String(bytes(platform, layout.jni()), ISO_8859_1);

    assertThat(jni.contains(ownFolder + "\0")).isTrue();
    try (Bundle bundle = Bundle.open(platform)) {
      for (BundledLibrary library : BundledLibrary.values()) {
        assertThat(bundle.files()).contains(layout.file(library));
        assertThat(jni.contains(prefix + layout.file(library) + "\0")).as(library.name()).isTrue();
      }
    }
  }

  @Test
  void onWindowsEveryLibraryIsLoadedAfterThoseThatItImports() throws IOException {
    String platform = "win32-x86-64";
    Layout layout = Layout.of(platform);
    List<String> order = layout.loadOrder();
    try (Bundle bundle = Bundle.open(platform)) {
      assertThat(order).containsExactlyInAnyOrderElementsOf(bundle.files());
    }
    assertThat(order).contains(layout.file(BundledLibrary.HIGHS), layout.file(BundledLibrary.SCIP));
    for (int at = 0; at < order.size(); at++) {
      // A DLL's import table holds the names of the DLLs that it needs, as plain text.
      String dll = new String(bytes(platform, order.get(at)), ISO_8859_1);
      assertThat(order.subList(at + 1, order.size()))
          .as("loaded after " + order.get(at))
          .noneMatch(later -> dll.contains(later + "\0"));
    }
    assertThat(new String(bytes(platform, layout.jni()), ISO_8859_1).contains("abseil_dll.dll\0"))
        .isTrue();
  }

  @Test
  void aPlatformWithoutLibrariesIsToldWhichHaveThem() {
    assertThatThrownBy(() -> Bundle.open("win32-aarch64"))
        .hasMessageContainingAll("ortools-win32-aarch64", "Windows on x86-64");
  }

  static byte[] bytes(String platform, String file) throws IOException {
    try (InputStream in =
        ClassLoader.getSystemResourceAsStream("ortools-" + platform + "/" + file)) {
      return in.readAllBytes();
    }
  }
}
