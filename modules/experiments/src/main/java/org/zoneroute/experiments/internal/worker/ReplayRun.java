package org.zoneroute.experiments.internal.worker;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayBound;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.ReplayResult;
import org.zoneroute.replay.Times;
import org.zoneroute.replay.ZoneResult;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.PolicyOptions;

/** A policy's run through the simulator. */
final class ReplayRun {
  private ReplayRun() {}

  static Outcome replay(Run run, Instance instance) {
    RunSpec spec = run.spec();
    ReplayOptions conditions = ReplaySettings.conditions(spec.options()).withSeed(spec.seed());
    PolicyOptions tuning = ReplaySettings.tuning(spec.parameters()).withSeed(spec.seed());
    run.start();
    PolicyOptions options = tuning.withSolveOptions(run.options());
    ReplayResult result =
        Replay.run(instance, Policies.create(spec.solver(), instance, options), conditions);
    run.stop();
    spec.options().forEach(run::parameter);
    spec.parameters().forEach(run::parameter);
    result.line().settings().forEach((setting, value) -> run.parameter(setting.key(), value));
    run.parameter("A", options.visitWeight());
    run.parameter("N", options.horizon());
    return RoutingRuns.recheck(
        run, result.picks(), picks -> outcome(run, result, picks, conditions));
  }

  private static Outcome outcome(
      Run run, ReplayResult result, Routing picks, ReplayOptions conditions) {
    long work = picks.loads().makespan();
    boolean fromEmpty = Arrays.stream(picks.instance().initialLoads()).allMatch(load -> load == 0);
    if (conditions.times() == Times.DETERMINISTIC && fromEmpty && result.makespan() < work) {
      return Outcome.failure(RunStatus.INVALID, "the replay ended before its picks could be done");
    }
    Map<String, Double> utilization = new LinkedHashMap<>();
    result.zones().forEach(zone -> utilization.put(zone.zone().id(), zone.utilization()));
    Map<String, Double> figures =
        Map.of(
            "staticMakespan", Seconds.of(work),
            "visitsPerBox", result.visitsPerBox(),
            "recirculationRate", result.recirculationRate(),
            "utilization",
                result.zones().stream()
                    .mapToDouble(ZoneResult::utilization)
                    .average()
                    .orElseThrow());
    run.log(new TreeMap<>(figures));
    double bound =
        ReplayBound.of(
                picks.instance(),
                conditions,
                SolveOptions.defaults().withThreads(run.spec().limits().threads()))
            .seconds();
    return run.measured(Seconds.of(result.makespan()), bound, figures, utilization);
  }
}
