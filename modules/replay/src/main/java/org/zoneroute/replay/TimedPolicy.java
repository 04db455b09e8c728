package org.zoneroute.replay;

import java.time.Duration;
import java.util.List;
import org.zoneroute.routing.policy.Box;
import org.zoneroute.routing.policy.LineState;
import org.zoneroute.routing.policy.Policy;

/** Measures how long a policy takes at the decision point. */
final class TimedPolicy implements Policy {
  private final Policy policy;
  private long count;
  private long total;
  private long longest;

  TimedPolicy(Policy policy) {
    this.policy = policy;
  }

  Decisions decisions() {
    return new Decisions(count, Duration.ofNanos(total), Duration.ofNanos(longest));
  }

  @Override
  public void route(Box box, LineState state) {
    long start = System.nanoTime();
    policy.route(box, state);
    long nanos = System.nanoTime() - start;
    count++;
    total += nanos;
    longest = Math.max(longest, nanos);
  }

  @Override
  public void atZone(Box box, int zone, LineState state) {
    policy.atZone(box, zone, state);
  }

  @Override
  public void zoneFinished(Box box, int zone) {
    policy.zoneFinished(box, zone);
  }

  @Override
  public void atExit(Box box) {
    policy.atExit(box);
  }

  @Override
  public void faceEmpty(int zone, int sku) {
    policy.faceEmpty(zone, sku);
  }

  @Override
  public void faceRefilled(int zone, int sku) {
    policy.faceRefilled(zone, sku);
  }

  @Override
  public List<String> warnings() {
    return policy.warnings();
  }
}
