package org.zoneroute.replay;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.routing.policy.Policy;

/**
 * Runs an instance's orders over the conveyor, in their order, routed by a policy. A run takes
 * place on the calling thread and shares nothing, so several may go at once, each with its own
 * policy.
 */
public final class Replay {
  private Replay() {}

  /** Replays with {@link ReplayOptions#defaults()}. */
  public static ReplayResult run(Instance instance, Policy policy) {
    return run(instance, policy, ReplayOptions.defaults());
  }

  /**
   * Replays until the last box has left.
   *
   * @param policy a policy that has not run before
   * @throws InvalidInputException if the line's settings cannot work
   * @throws StuckException if the run stops making progress
   * @throws CancellationException if the thread is interrupted
   */
  public static ReplayResult run(Instance instance, Policy policy, ReplayOptions options) {
    return new Simulation(instance, policy, options, null).run();
  }

  /** As {@link #run(Instance, Policy, ReplayOptions)}, handing over each event as it happens. */
  public static ReplayResult run(
      Instance instance, Policy policy, ReplayOptions options, Consumer<ReplayEvent> listener) {
    return new Simulation(instance, policy, options, listener).run();
  }
}
