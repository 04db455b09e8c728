package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Zone;
import org.zoneroute.replay.Disturbance;
import org.zoneroute.replay.EventCsv;
import org.zoneroute.replay.LineBounds;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.ReplayResult;
import org.zoneroute.replay.SlowZone;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.Policy;
import org.zoneroute.routing.policy.PolicyOptions;
import org.zoneroute.routing.policy.Priced;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    header = "Run a policy or a routing on the simulated conveyor.",
    description =
        "Shows the simulated makespan beside the static one and the lower bounds, what held the"
            + " line back, and what each zone did. Settings of the line that no option gives come from the instance."
            + " The time limit holds for each solve and for the bound, not for the replay.")
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "INSTANCE", description = INSTANCE_HELP)
  private String source;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "orp-apr, rhorp, aora, aora-iu, gousto, mzv, ga, ga-plus, or our own priced.")
  private @Nullable String policy;

  @Option(
      names = "--routing",
      paramLabel = "FILE",
      description = "Check this routing and follow it, instead of a policy.")
  private @Nullable Path routing;

  @Option(
      names = "--prices-from",
      paramLabel = "INSTANCE",
      description = "Give priced the prices of these past orders, not of those that it replays.")
  private @Nullable String pastOrders;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of times, disturbances, ties and solvers (default: 1).")
  private long seed = 1;

  @Mixin private PolicyTuning tuning;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Solve the policy's formulation on this backend.")
  private @Nullable String solver;

  @Mixin private SolverFlags flags;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The gap at which orp-apr, or rhorp on a backend, stops (default: 0.0001).")
  private double gap = PolicyOptions.defaults().solveOptions().gap();

  @Mixin private LineOptions line;

  @Option(
      names = "--slow-zone",
      paramLabel = "ZONE",
      description = "Make this zone slow, instead of one drawn from the seed.")
  private @Nullable String slowZone;

  @Option(names = "--events", paramLabel = "FILE", description = "Write every event as CSV.")
  private @Nullable Path events;

  @Option(
      names = "--out",
      paramLabel = "ROUTING",
      description = "Write the picks that were made, as a routing.")
  private @Nullable Path picks;

  @Mixin private ReportFile reportFile;

  @Option(names = "--json", description = Json.HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    long start = System.nanoTime();
    if ((policy == null) == (routing == null)) {
      throw usageError("give either --policy NAME, such as --policy aora, or --routing FILE");
    }
    PrintWriter out = checkOutputs() ? err() : out();
    ReplayOptions conditions = line.toOptions(seed);
    PolicyOptions options = policyOptions();
    Instance instance = Instances.load(source);
    conditions = withSlowZone(conditions, instance);
    conditions.line(instance);
    RoutingCheck check =
        routing == null ? null : RoutingCheck.of(instance, RoutingFiles.read(routing));
    if (check != null && !check.valid()) {
      InvalidRouting.print(Objects.requireNonNull(routing), check, "replayed", json, out);
      return FAILED;
    }
    Cancellation over = new Cancellation();
    ReplayResult result;
    LineBounds bound;
    try (Progress progress = progress("planning")) {
      Policy chosen =
          check != null ? Policies.fixed(check.routing().orElseThrow()) : create(instance, options);
      progress.update("replaying " + instance);
      Background<LineBounds> proof = startBound(instance, conditions, options, over);
      result = replay(instance, chosen, conditions);
      if (picks != null) {
        RoutingFiles.write(result.picks(), picks);
      }
      progress.update("proving the bound");
      bound = proof.get();
    } finally {
      over.cancel();
    }
    result.warnings().forEach(warning -> err().println("zoneroute: " + warning));
    ReplayReport report = new ReplayReport(instance, policy, conditions, result, bound);
    reportFile.write(report::html);
    if (json) {
      report.printJson(out, Math.rint((System.nanoTime() - start) / 1e6) / 1000);
    } else {
      report.printTable(out);
    }
    return DONE;
  }

  /** Fails before the work if an output cannot be written, and says whether one takes stdout. */
  private boolean checkOutputs() throws IOException {
    if (pastOrders != null) {
      OutputFiles.check(pastOrders, events, picks);
    }
    if (routing != null) {
      OutputFiles.check(routing.toString(), events, picks, reportFile.path);
    }
    return OutputFiles.check(source, events, picks, reportFile.path);
  }

  private Policy create(Instance instance, PolicyOptions options) {
    return pastOrders == null
        ? Policies.create(Objects.requireNonNull(policy), instance, options)
        : Priced.fromPastOrders(Instances.load(pastOrders));
  }

  private PolicyOptions policyOptions() {
    if (pastOrders != null && !"priced".equals(policy)) {
      throw usageError("--prices-from is for --policy priced; name that policy, or drop it");
    }
    if (policy != null) {
      Policies.requireKnown(policy);
    }
    if (given("--param") && solver == null) {
      throw usageError("--param sets a solver's own parameter; name the solver with --solver");
    }
    noteUnlessFor("--visit-weight", "aora", "aora-iu");
    noteUnlessFor("--horizon", "rhorp");
    noteUnlessFor("--ties", "mzv");
    noteUnlessFor("--solver", "orp-apr", "rhorp", "aora", "aora-iu", "gousto", "mzv");
    SolveOptions limits = flags.toOptions(err()).withGap(gap).withSeed(seed);
    PolicyOptions options = tuning.toOptions(seed).withSolveOptions(limits);
    return solver == null ? options : options.withSolver(Solvers.get(solver, flags.parameters));
  }

  private void noteUnlessFor(String option, String... policies) {
    if (given(option) && (policy == null || !List.of(policies).contains(policy))) {
      err()
          .println(
              "zoneroute: "
                  + option
                  + " has no effect here; it is for "
                  + String.join(", ", policies));
    }
  }

  private ReplayOptions withSlowZone(ReplayOptions conditions, Instance instance) {
    if (slowZone == null) {
      return conditions;
    }
    Zone zone =
        instance
            .rackplan()
            .findZone(slowZone)
            .orElseThrow(
                () ->
                    usageError(
                        "--slow-zone is \"%s\", which is no zone; give an id such as \"%s\""
                            .formatted(slowZone, instance.zones().get(0))));
    double factor = conditions.slowZone().orElse(Disturbance.SLOW_ZONE).factor();
    return conditions.withDisturbance(new SlowZone(zone.index(), factor));
  }

  /** A replay takes one thread, so the bound gets the others, unless a solver needs them. */
  private static Background<LineBounds> startBound(
      Instance instance, ReplayOptions conditions, PolicyOptions options, Cancellation over) {
    SolveOptions limits = options.solveOptions().withCancellation(over);
    boolean alongside = options.solver().isEmpty() && limits.threads() > 1;
    SolveOptions share = alongside ? limits.withThreads(limits.threads() - 1) : limits;
    Background<LineBounds> proof =
        new Background<>(() -> LineBounds.of(instance, conditions, share));
    return alongside ? proof.start("bound") : proof;
  }

  private ReplayResult replay(Instance instance, Policy chosen, ReplayOptions conditions) {
    if (events == null) {
      return Replay.run(instance, chosen, conditions);
    }
    AtomicReference<ReplayResult> result = new AtomicReference<>();
    AtomicFile.writeText(
        events,
        csv -> result.set(Replay.run(instance, chosen, conditions, new EventCsv(instance, csv))));
    return Objects.requireNonNull(result.get());
  }
}
