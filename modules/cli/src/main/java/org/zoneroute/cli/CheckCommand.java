package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Check an instance, a routing or a certificate, without trusting any solver.",
    description = "With both a routing and a certificate, it reports the certified gap.",
    footer = {"%nExample:", "  zoneroute check week1 routing.csv --certificate bound.json"})
final class CheckCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = INSTANCE_HELP)
  String source;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ROUTING",
      description = "A table with the columns order, sku, zone and quantity.")
  @Nullable Path routingFile;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Recompute the lower bound that this certificate claims.")
  @Nullable Path certificateFile;

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  private final List<String> problems = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Instance instance;
    OptionalDouble makespan;
    OptionalDouble bound;
    try (Progress progress = progress("checking")) {
      instance = Instances.load(source);
      makespan = routingFile == null ? OptionalDouble.empty() : makespan(instance, routingFile);
      bound = certificateFile == null ? OptionalDouble.empty() : bound(instance, certificateFile);
    }
    OptionalDouble gap = TracePoint.gap(makespan, bound);
    if (json) {
      new Json()
          .put("valid", problems.isEmpty())
          .put("makespan", makespan)
          .put("lowerBound", bound)
          .put("gap", gap)
          .put("problems", problems)
          .print(out());
    } else {
      TextTable table = new TextTable().row("instance", instance);
      table.row("valid", problems.isEmpty() ? "yes" : "no");
      makespan.ifPresent(time -> table.row("makespan", TextTable.number(time, 3) + " s"));
      bound.ifPresent(time -> table.row("certified bound", TextTable.number(time, 3) + " s"));
      gap.ifPresent(known -> table.row("certified gap", SolveReport.gap(gap)));
      problems.forEach(problem -> table.row("problem", problem));
      table.print(out());
    }
    return problems.isEmpty() ? DONE : FAILED;
  }

  private OptionalDouble makespan(Instance instance, Path file) {
    RoutingCheck check = RoutingCheck.of(instance, RoutingFiles.read(file));
    check.problems().forEach(problem -> problems.add(file + ": " + problem));
    if (check.problemCount() > check.problems().size()) {
      problems.add(file + ": " + (check.problemCount() - check.problems().size()) + " more");
    }
    return check.routing().stream()
        .mapToDouble(routing -> Seconds.of(routing.loads().makespan()))
        .findFirst();
  }

  private OptionalDouble bound(Instance instance, Path file) {
    Certificate certificate = Certificate.read(file);
    List<String> faults = certificate.problems(instance);
    faults.forEach(problem -> problems.add(file + ": " + problem));
    return faults.isEmpty()
        ? OptionalDouble.of(Seconds.of(certificate.bound()))
        : OptionalDouble.empty();
  }
}
