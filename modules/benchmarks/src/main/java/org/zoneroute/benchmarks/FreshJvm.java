package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.zoneroute.modelling.internal.process.Jvm;

/** Runs a measurement in a JVM of its own, so that no earlier one has warmed or filled it. */
final class FreshJvm {
  private FreshJvm() {}

  /** Returns the numbers that the class's main method prints, separated by white space. */
  static double[] numbers(List<String> flags, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = Jvm.command(flags, main);
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (InputStream in = process.getInputStream()) {
      String output = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(main.getSimpleName() + List.of(arguments) + " failed: " + output);
      }
      return Arrays.stream(output.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    }
  }
}
