package org.zoneroute.experiments;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.experiments.internal.store.StoredRun;

/** What the tests of this module share. */
public final class Fixtures {
  private Fixtures() {}

  public static List<Contender> contenders(String... texts) {
    return Stream.of(texts).map(Contender::parse).toList();
  }

  /** The paper's example as an RHORP subproblem: the same optimum of 12, and no run for LB4. */
  public static Experiment.Builder example(String... solvers) {
    return Experiment.builder()
        .instances(List.of("example"))
        .model("rhorp")
        .solvers(contenders(solvers));
  }

  public static RunSpec spec(String input, String model, String solver, int seed) {
    RunSpec.Limits limits = new RunSpec.Limits(15, 30, 0.0001, 1, 512);
    return new RunSpec(input, "digest", model, Map.of(), solver, "1", "1", Map.of(), seed, limits);
  }

  public static void store(Store store, RunSpec spec, Outcome outcome) throws IOException {
    StoredRun.Usage usage = new StoredRun.Usage("host", "machine", "", 2, 1.0, 50.0);
    store.commit(store.begin(store.partial()), new StoredRun(spec, outcome, usage));
  }

  public static List<NamedCsvRecord> csv(Path folder) throws IOException {
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("results.csv"))) {
      return reader.stream().toList();
    }
  }
}
