package org.zoneroute.experiments.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.AtomicFile;

/**
 * A study's finished runs, in memory and in its file if it has one. The file keeps the rows that it
 * had, and new ones follow in the order of the plan, whichever finished first. Thread-safe.
 */
final class StudyStore {
  private final @Nullable Path file;
  private final Set<StudyRun.Key> rows = new LinkedHashSet<>();
  private final Map<StudyRun.Key, StudyRun> runs = new HashMap<>();

  StudyStore(@Nullable Path file, List<StudyRun.Key> plan) {
    this.file = file;
    if (file != null) {
      AtomicFile.requireWritable(file);
      for (StudyRun run : StudyFile.read(file)) {
        rows.add(run.key());
        runs.put(run.key(), run);
      }
    }
    rows.addAll(plan);
  }

  synchronized boolean holds(StudyRun.Key key) {
    return runs.containsKey(key);
  }

  synchronized StudyRun get(StudyRun.Key key) {
    return Objects.requireNonNull(runs.get(key));
  }

  synchronized void keep(StudyRun run) {
    runs.put(run.key(), run);
    if (file != null) {
      StudyFile.write(rows.stream().filter(this::holds).map(this::get).toList(), file);
    }
  }
}
