package org.zoneroute.experiments.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.zoneroute.modelling.internal.secrets.Secrets;
import org.zoneroute.problem.InvalidInputException;

/**
 * The runs of an output folder. A run is written to a folder of its own, which one rename moves to
 * {@code runs/KEY}: it is there whole or not at all, and of two attempts the first to finish stays.
 */
public final class Store {
  public static final String LOG = "log.txt";
  public static final String SOLUTION = "solution.csv";

  private static final String FORMAT = "zoneroute-results";
  private static final int VERSION = 1;
  private static final String MARKER = "store.json";
  private static final String RESULT = "result.json";
  private static final List<String> OUR_NAMES =
      List.of("runs", "inputs", "partial", "slurm", "results.csv", "summary.tex", "report.html");

  /** Closing any channel to a file drops the process's lock on it, so we open each only once. */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  private record Marker(String format, int version) {}

  private final Path folder;

  private Store(Path folder) {
    this.folder = folder;
  }

  /** Opens a store, or starts one where that overwrites nothing. */
  public static Store open(Path folder) throws IOException {
    if (Files.exists(folder.resolve(MARKER))) {
      Json.readVersioned(folder.resolve(MARKER), FORMAT, VERSION);
    } else {
      requireUnused(folder);
      Files.createDirectories(folder);
      Json.write(folder.resolve(MARKER), new Marker(FORMAT, VERSION));
    }
    return new Store(folder.toRealPath());
  }

  private static void requireUnused(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + " is a file; name a folder for the results");
    }
    for (String name : OUR_NAMES) {
      if (Files.exists(folder.resolve(name))) {
        throw new InvalidInputException(
            "%s holds a \"%s\" that no comparison wrote; move it, or name another folder"
                .formatted(folder, name));
      }
    }
  }

  /** Keeps other comparisons out until closed, and clears what a killed one left half done. */
  public Closeable lock() throws IOException {
    if (!LOCKED.add(folder)) {
      throw busy();
    }
    try {
      FileChannel channel =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (heldElsewhere(channel)) {
        channel.close();
        throw busy();
      }
      Folders.discard(partial());
      return () -> {
        Folders.discard(partial());
        channel.close();
        LOCKED.remove(folder);
      };
    } catch (IOException | RuntimeException e) {
      LOCKED.remove(folder);
      throw e;
    }
  }

  private static boolean heldElsewhere(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks. The rename still stores each run only once.
      return false;
    }
  }

  private InvalidInputException busy() {
    return new InvalidInputException(
        "another comparison is working in " + folder + "; wait for it, or name another folder");
  }

  public Path folder() {
    return folder;
  }

  /** The copy of an instance that runs read, so that editing the original cannot affect them. */
  public Path input(String name) {
    return folder.resolve("inputs").resolve(name);
  }

  /** Where the holder of the lock keeps unfinished work. */
  public Path partial() {
    return folder.resolve("partial");
  }

  /** A stored run. One whose record is damaged counts as missing. */
  public Optional<StoredRun> find(RunSpec spec) throws IOException {
    return read(folderOf(spec)).filter(run -> spec.equals(run.spec()));
  }

  private static Optional<StoredRun> read(Path runFolder) throws IOException {
    Path result = runFolder.resolve(RESULT);
    if (!Files.isRegularFile(result)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(Json.read(result, StoredRun.class));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /**
   * Takes the secrets out of the runs that release 7a0456c stored with them, and moves each to the
   * key that it has without. If this is cut short, the next call does the rest.
   */
  public void hideSecrets() throws IOException {
    for (Path runFolder : Folders.list(folder.resolve("runs"))) {
      StoredRun run = read(runFolder).orElse(null);
      if (run == null) {
        continue;
      }
      RunSpec hidden = run.spec().withSecretsHidden();
      if (!hidden.equals(run.spec())) {
        Outcome outcome =
            new Credentials(List.of(run.spec().parameters()))
                .scrub(run.outcome(), runFolder.resolve(LOG));
        Json.write(runFolder.resolve(RESULT), new StoredRun(hidden, outcome, run.usage()));
      }
      if (hidden.parameters().containsValue(Secrets.HIDDEN) && !holds(hidden)) {
        Files.move(runFolder, folderOf(hidden), StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  /** A new empty folder for an attempt at a run, within a folder of this store. */
  public Path begin(Path within) throws IOException {
    return Files.createDirectories(within.resolve(UUID.randomUUID().toString()));
  }

  /** Stores an attempt's folder with its record, unless the run is already there. */
  public void commit(Path attempt, StoredRun run) throws IOException {
    Json.write(attempt.resolve(RESULT), run);
    Folders.sync(attempt);
    Path target = folderOf(run.spec());
    Files.createDirectories(folder.resolve("runs"));
    try {
      Files.move(attempt, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(target)) {
        throw e;
      }
      Folders.delete(attempt);
    }
  }

  /** Removes a run all at once, so that it can be done again. */
  public void forget(RunSpec spec) throws IOException {
    if (Files.exists(folderOf(spec))) {
      Path bin = begin(partial());
      Files.move(folderOf(spec), bin.resolve("run"), StandardCopyOption.ATOMIC_MOVE);
      Folders.delete(bin);
    }
  }

  /** Whether anything, even a damaged record, stands in a run's place. */
  public boolean holds(RunSpec spec) {
    return Files.exists(folderOf(spec));
  }

  private Path folderOf(RunSpec spec) {
    return folder.resolve("runs").resolve(spec.key());
  }
}
