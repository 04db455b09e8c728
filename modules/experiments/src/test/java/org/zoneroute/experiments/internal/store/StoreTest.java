package org.zoneroute.experiments.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.experiments.Fixtures;
import org.zoneroute.experiments.RunStatus;

class StoreTest {
  private final RunSpec spec = Fixtures.spec("a.json", "orp-apr", "cpsat", 1);
  @TempDir Path folder;

  @Test
  void ofTwoAttemptsTheFirstStays() throws IOException {
    Store store = Store.open(folder);
    Fixtures.store(store, spec, Outcome.failure(RunStatus.CRASH, "first"));
    Fixtures.store(store, spec, Outcome.failure(RunStatus.CRASH, "second"));

    assertThat(Store.open(folder).find(spec).orElseThrow().outcome().message()).isEqualTo("first");
    assertThat(store.partial()).isEmptyDirectory();
  }

  @Test
  void aDamagedRecordCountsAsMissing() throws IOException {
    Store store = Store.open(folder);
    Fixtures.store(store, spec, Outcome.failure(RunStatus.CRASH, ""));
    Path record = folder.resolve("runs").resolve(spec.key()).resolve("result.json");
    String text = Files.readString(record);

    for (String damaged :
        new String[] {
          "", "{}", "null", text.substring(0, text.length() / 2), text.replace("cpsat", "scip")
        }) {
      Files.writeString(record, damaged);
      assertThat(store.find(spec)).isEmpty();
    }
  }

  @Test
  void anotherVersionOfTheFormatIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("store.json"), "{\"format\": \"zoneroute-results\", \"version\": 2}");
    assertThatThrownBy(() -> Store.open(folder)).hasMessageContainingAll("store.json", "version 2");
  }

  @Test
  void somebodyElsesResultsAreNotOverwritten() throws IOException {
    Files.writeString(folder.resolve("results.csv"), "mine");
    assertThatThrownBy(() -> Store.open(folder)).hasMessageContaining("results.csv");
    assertThat(Folders.list(folder)).hasSize(1);
  }

  @Test
  void theLockAdmitsOneAtATime() throws IOException {
    Closeable lock = Store.open(folder).lock();
    assertThatThrownBy(() -> Store.open(folder).lock()).hasMessageContaining("another comparison");
    lock.close();
    Store.open(folder).lock().close();
  }
}
