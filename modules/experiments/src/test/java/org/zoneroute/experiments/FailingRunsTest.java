package org.zoneroute.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.zoneroute.experiments.Fixtures.example;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailingRunsTest {
  @TempDir Path folder;

  @Test
  void everyWayToFailIsARowAndTheOthersStillRun() throws Exception {
    Experiment experiment =
        example(
                "exit=faulty:fault=exit",
                "heap=faulty:fault=heap",
                "native=faulty:fault=native",
                "liar=faulty:fault=bound",
                "choco")
            .memoryLimit(256)
            .build();

    Results results = new Comparison(experiment, folder).jobs(2).run();

    assertThat(results.rows())
        .extracting(Results.Row::solver, Results.Row::status)
        .containsExactly(
            tuple("exit", RunStatus.CRASH),
            tuple("heap", RunStatus.OUT_OF_MEMORY),
            tuple("native", RunStatus.OUT_OF_MEMORY),
            tuple("liar", RunStatus.UNKNOWN),
            tuple("choco", RunStatus.OPTIMAL));
    assertThat(results.rows().get(0).message()).contains("exit code 42");
    assertThat(results.rows().get(1).message()).contains("Java heap");
    assertThat(results.rows().get(2).message()).contains("resident memory");
    assertThat(results.rows().get(3).flags())
        .containsExactly("claims the bound 14, but choco (seed 1) has 12");
    List<NamedCsvRecord> rows = Fixtures.csv(folder);
    assertThat(folder.resolve(rows.get(0).getField("folder")).resolve("log.txt"))
        .content()
        .contains("faulty was here");
    NamedCsvRecord sound = rows.get(4);
    assertThat(folder.resolve(sound.getField("folder")).resolve("solution.csv"))
        .content()
        .startsWith("order,sku,zone,quantity");
    assertThat(List.of("buildSeconds", "solveSeconds", "cpuSeconds", "peakMemoryMb"))
        .allSatisfy(column -> assertThat(Double.valueOf(sound.getField(column))).isPositive());
    assertThat(List.of("digest", "solverVersion", "host"))
        .allSatisfy(column -> assertThat(sound.getField(column)).isNotEmpty());
  }

  @Test
  void aRunThatIgnoresItsLimitIsKilledAndOnlyRetriedOnRequest() throws Exception {
    Experiment experiment = example("faulty:fault=hang").timeLimit(0.2).grace(0.3).build();

    assertThat(new Comparison(experiment, folder).run().rows().get(0).status())
        .isEqualTo(RunStatus.TIMEOUT);
    assertThat(ProcessHandle.current().children()).isEmpty();
    assertThat(new Comparison(experiment, folder).run().reused()).isEqualTo(1);
    assertThat(new Comparison(experiment, folder).retryFailed(true).run().reused()).isZero();
  }
}
