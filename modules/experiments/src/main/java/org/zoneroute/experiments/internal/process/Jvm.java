package org.zoneroute.experiments.internal.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Commands that start another JVM with this one's classes and native libraries. */
public final class Jvm {
  private Jvm() {}

  /** The command up to the main class. It works from any folder. */
  public static List<String> command(List<String> options, Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The serial collector adds no threads to those that the run was given.
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData"));
    if (Runtime.version().feature() >= 22) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.addAll(options);
    command.add("-Djava.library.path=" + absolute("java.library.path"));
    command.addAll(List.of("-cp", absolute("java.class.path"), main.getName()));
    return command;
  }

  private static String absolute(String property) {
    return Arrays.stream(System.getProperty(property, "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
