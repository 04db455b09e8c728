package org.zoneroute.experiments.internal.worker;

import java.util.stream.IntStream;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.formulations.JointRackplan;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.RackplanLimits;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;

/** Runs of the joint model. The stored routing shows which faces the new rackplan uses. */
final class JointRun {
  /** How far a real M may be from the makespan that it stands for: less than any time step. */
  private static final double TOLERANCE_SECONDS = 5e-4;

  private JointRun() {}

  static Outcome solve(Run run, Instance instance) {
    String moves = run.spec().options().get("maxMoves");
    RackplanLimits limits =
        moves == null
            ? RackplanLimits.none()
            : RackplanLimits.none().withMaxMoves(Integer.parseInt(moves));
    run.start();
    Model model = new Model("joint");
    JointRackplan joint = JointRackplan.addTo(model, instance, limits, run.backend());
    SolveResult result = run.solve(model);
    if (!result.hasSolution()) {
      return run.outcome(
          result.status(), result.stoppedBy(), null, Run.nullable(result.bound()), false);
    }
    return RoutingRuns.recheck(
        run, joint.routing(result), checked -> judge(run, instance, result, checked));
  }

  private static Outcome judge(Run run, Instance before, SolveResult result, Routing routing) {
    if (IntStream.range(0, before.zones().size())
        .anyMatch(
            zone ->
                routing.instance().rackplan().stocked(zone)
                    > RackplanLimits.pickFaces(before, zone))) {
      return Outcome.failure(RunStatus.INVALID, "the rackplan does not fit the pick faces");
    }
    double makespan = Seconds.of(routing.loads().makespan());
    double claimed = result.objective().orElseThrow();
    if (makespan > claimed + TOLERANCE_SECONDS) {
      return RoutingRuns.mismatch(claimed, makespan);
    }
    Double bound =
        result.status() == Status.OPTIMAL ? Double.valueOf(makespan) : Run.nullable(result.bound());
    return run.rechecked(makespan, bound, result.stoppedBy());
  }
}
