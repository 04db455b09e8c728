package org.zoneroute.experiments.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.zoneroute.experiments.internal.process.Runner;
import org.zoneroute.experiments.internal.store.Credentials;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;

/** The entry point of a Slurm task. It supervises one run exactly as a local comparison does. */
public final class TaskMain {
  /** The last line in the log of a task that did its work. */
  static final String STORED = "The run is stored.";

  private TaskMain() {}

  /** Takes the array's folder and the task's number. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]);
    JobArray array = JobArray.read(folder);
    RunSpec spec = array.specs().get(Integer.parseInt(args[1]));
    Store store = Store.open(folder.resolve("../..").normalize());
    if (!store.holds(spec)) {
      Runner.run(store, array.partial(), spec, Credentials.inherited());
    }
    Files.writeString(
        folder.resolve(args[1] + ".log"),
        STORED + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
