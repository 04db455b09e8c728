package org.zoneroute.modelling.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ResidentMemoryTest {
  @Test
  void theToolForSystemsWithoutProcAgreesWithThePeak() throws IOException {
    assumeTrue(Files.exists(Path.of("/bin/ps")), "needs ps");
    long self = ProcessHandle.current().pid();

    double now = ResidentMemory.fromTool(self) / 1024.0;

    assertThat(now).isBetween(20.0, 1.2 * ResidentMemory.peak(self));
  }
}
