package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.zoneroute.instances.Instances;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;

/** Holds bounds and makespans against those of a separate implementation. */
class ReferenceInstancesTest {
  private static final Path FOLDER = Path.of(System.getProperty("zoneroute.shared"), "instances");

  @TestFactory
  Stream<DynamicTest> matchExpectedValues() throws IOException {
    if (!Files.isDirectory(FOLDER)) {
      // The report shows a skipped test, but not a skipped factory.
      return Stream.of(
          dynamicTest("all", () -> abort("the reference instances are not at " + FOLDER)));
    }
    return Files.readAllLines(FOLDER.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(row -> dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) {
    Instance instance = Instances.read(FOLDER.resolve(row[0] + ".json"));
    LowerBounds bounds = LowerBounds.of(instance);
    assertThat(bounds.minZoneVisits()).isEqualTo(Long.parseLong(row[2]));
    double[] found = {bounds.lb1(), bounds.lb2(), bounds.lb3(), bounds.lb4()};
    for (int k = 0; k < found.length; k++) {
      assertThat(found[k])
          .as("LB" + (k + 1))
          .isCloseTo(Double.parseDouble(row[3 + k]), within(5e-4));
    }
    RoutingResult result =
        new Decomposition().solve(instance, SolveOptions.defaults().withGap(0.0001));
    double bestKnown = Double.parseDouble(row[7]);
    assertThat(result.makespan().orElseThrow()).isLessThanOrEqualTo(bestKnown);
    if (Boolean.parseBoolean(row[8])) {
      assertThat(result.makespan()).hasValue(bestKnown);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
  }
}
