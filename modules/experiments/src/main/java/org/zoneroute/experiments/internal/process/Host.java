package org.zoneroute.experiments.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The machine on which this process runs. */
final class Host {
  static final String NAME = name();
  static final String MACHINE = machine();

  private Host() {}

  private static String name() {
    return lines("/proc/sys/kernel/hostname").stream()
        .findFirst()
        .or(() -> Optional.ofNullable(System.getenv("COMPUTERNAME")))
        .orElseGet(Host::askHostname);
  }

  private static String askHostname() {
    try (var out = new ProcessBuilder("hostname").start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }

  private static String machine() {
    String processor =
        lines("/proc/cpuinfo").stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return processor
        + ", "
        + System.getProperty("os.name")
        + ", Java "
        + System.getProperty("java.version");
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return List.of();
    }
  }
}
