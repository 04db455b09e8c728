package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;
import picocli.CommandLine.Option;

/** The options and the report of a command that writes an instance. */
final class InstanceOutput {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "INSTANCE",
      description = "The instance file to write; - for standard output. A .gz name is packed.")
  private Path file;

  @Option(names = "--json", order = 900, description = Json.HELP)
  private boolean json;

  Path file() {
    return file;
  }

  /** Fails before the work if the result could not be delivered. */
  void check(Subcommand command) {
    if (json && AtomicFile.isStandardOutput(file)) {
      throw command.usageError("--json and --out " + file + " both use standard output; drop one");
    }
    AtomicFile.requireWritable(file);
  }

  void write(Instance instance) {
    Instances.write(instance, file);
  }

  /** Prints the instance's counts after what the command has to say. */
  void report(Subcommand command, Instance instance, Json fields, TextTable table)
      throws IOException {
    long ordered = Arrays.stream(instance.demand()).filter(units -> units > 0).count();
    int skus = instance.skus().size();
    if (json) {
      fields
          .put("orders", instance.orders().size())
          .put("skus", skus)
          .put("orderedSkus", ordered)
          .put("lines", instance.lineCount())
          .put("units", instance.units())
          .put("zones", instance.zones().size())
          .put("digest", Instances.digest(instance))
          .print(command.out());
      return;
    }
    table
        .row("orders", instance.orders().size())
        .row("SKUs", ordered == skus ? skus : skus + ", of which " + ordered + " are ordered")
        .row("lines", instance.lineCount())
        .row("units", instance.units())
        .row("zones", instance.zones().size())
        .row("written to", file)
        .print(AtomicFile.isStandardOutput(file) ? command.err() : command.out());
  }
}
