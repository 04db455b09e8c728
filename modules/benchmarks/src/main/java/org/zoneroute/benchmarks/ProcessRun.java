package org.zoneroute.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.zoneroute.modelling.internal.process.ResidentMemory;

/**
 * One whole run of {@code ./zoneroute}, from the launcher's start to the process's end.
 *
 * @param seconds the wall time
 * @param megabytes the peak resident memory, its solver's process included
 * @param fields the plain values in the JSON object that it printed
 */
record ProcessRun(double seconds, long megabytes, Map<String, String> fields) {
  static final Path ROOT = Path.of(System.getProperty("zoneroute.root", "."));

  /** Runs a command with {@code --json} added. Finding no solution is a result, not a failure. */
  static ProcessRun of(Object... args) throws IOException, InterruptedException {
    return in(ROOT, args);
  }

  /** The same with the launcher of any checkout. */
  static ProcessRun in(Path checkout, Object... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(checkout.resolve("zoneroute").toString()));
    for (Object arg : args) {
      command.add(arg.toString());
    }
    command.add("--json");
    Path output = Files.createTempFile("zoneroute", ".json");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      long peak = 0;
      while (!process.waitFor(ResidentMemory.POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() > 1) {
        throw new IOException(command + " ended with exit code " + process.exitValue());
      }
      return new ProcessRun(seconds, peak, fields(output));
    } finally {
      Files.delete(output);
    }
  }

  String text(String key) {
    return fields.getOrDefault(key, "none");
  }

  /** A number from the output, or NaN where it is absent. */
  double number(String key) {
    return Double.parseDouble(fields.getOrDefault(key, "NaN"));
  }

  private static long peakMegabytes(Process process) {
    double children =
        process.children().mapToDouble(child -> ResidentMemory.peak(child.pid())).sum();
    return (long) (ResidentMemory.peak(process.pid()) + children);
  }

  private static Map<String, String> fields(Path output) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(output.toFile())) {
      json.nextToken();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
          fields.put(key, json.getText());
        }
        json.skipChildren();
      }
    }
    return fields;
  }
}
