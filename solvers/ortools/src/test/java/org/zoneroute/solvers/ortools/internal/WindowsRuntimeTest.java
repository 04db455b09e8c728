package org.zoneroute.solvers.ortools.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsRuntimeTest {
  @TempDir Path disk;

  @Test
  void theVersionOfARealDllIsRead() throws IOException {
    assertThat(WindowsRuntime.version(LayoutTest.bytes("win32-x86-64", "zlib1.dll")))
        .contains(new WindowsRuntime.Version(1, 3));
    assertThat(WindowsRuntime.version(new byte[5])).isEmpty();
  }

  @Test
  void anOldCopyInTheJdkWinsOverANewOneInTheSystem() throws IOException {
    runtime("Windows/System32", 14, 44);
    assertThat(problem()).isEmpty();

    Path own = runtime("jdk/bin", 14, 36);
    assertThat(problem().orElseThrow()).contains(own.toString(), "14.36", "14.40", "newer JDK");

    runtime("jdk/bin", 14, 40);
    assertThat(problem()).isEmpty();
  }

  @Test
  void anOldOrMissingCopyInTheSystemNeedsTheRedistributable() throws IOException {
    assertThat(problem().orElseThrow()).contains("missing", "Redistributable");

    runtime("tools", 15, 0);
    assertThat(problem()).isEmpty();

    runtime("Windows/System32", 14, 9);
    assertThat(problem().orElseThrow()).contains("14.9", "Redistributable").doesNotContain("JDK");
  }

  private Optional<String> problem() throws IOException {
    return WindowsRuntime.problem(
        disk.resolve("jdk").toFile(),
        Map.of("SYSTEMROOT", disk + "/Windows", "PATH", disk + "/none;" + disk + "/tools"));
  }

  private Path runtime(String folder, int major, int minor) throws IOException {
    ByteBuffer dll = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).position(40);
    dll.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) major);
    Path file = Files.createDirectories(disk.resolve(folder)).resolve("msvcp140.dll");
    return Files.write(file, dll.array());
  }
}
