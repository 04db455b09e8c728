package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.modelling.Solver;

/** What only shows from outside: native output, signal handlers, loading and leaks. */
@EnabledOnOs(OS.LINUX)
class ProcessConformanceTest {
  @TempDir Path folder;

  @Test
  void solversLeaveTheProcessAsTheyFoundIt() throws Exception {
    List<String> names =
        EachSolver.chosen().stream().filter(Solver::isAvailable).map(Solver::name).toList();
    List<String> seen = probe(folder, names);
    assertThat(seen).contains("discovery loaded natives: false");
    assertThat(names)
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(seen)
                    .contains(
                        name + " refused",
                        name + " leaked 0.5 MB a solve: false",
                        name + " changed SIGINT: false"));
    assertThat(folder.resolve("stdout")).isEmptyFile();
    assertThat(Files.readString(folder.resolve("stderr"))).isEmpty();
  }

  @Test
  void chocoServesWhereNoNativeLibraryLoads() throws Exception {
    Path noFolder = Files.createFile(folder.resolve("file"));
    List<String> seen = probe(noFolder, List.of("cpsat", "highs", "choco"));
    assertThat(seen)
        .filteredOn(line -> line.contains("unavailable"))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains("ZONEROUTE_CACHE", "use choco"));
    assertThat(seen).contains("choco refused");
  }

  private List<String> probe(Path scratch, List<String> solvers) throws Exception {
    Path report = folder.resolve("report");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms96m",
                "-Xmx96m",
                "-XX:+AlwaysPreTouch",
                // Java 24 and later would themselves warn about native code, and about protobuf.
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Djava.io.tmpdir=" + scratch,
                "-Djava.library.path=" + System.getProperty("java.library.path"),
                "-cp",
                System.getProperty("java.class.path"),
                ProcessProbe.class.getName(),
                report.toString()));
    command.addAll(solvers);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("ZONEROUTE_CACHE", scratch.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(120, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(folder.resolve("stderr"))).isZero();
    return Files.readAllLines(report);
  }
}
