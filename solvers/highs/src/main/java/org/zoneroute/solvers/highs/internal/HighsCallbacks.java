package org.zoneroute.solvers.highs.internal;

import com.sun.jna.Pointer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.zoneroute.modelling.spi.Job;

/**
 * Routes HiGHS's callbacks to a job. One native callback serves all solves, since each would hold
 * native memory until collected.
 */
final class HighsCallbacks implements AutoCloseable {
  private static final int LOG = 0;
  private static final int SIMPLEX_INTERRUPT = 1;
  private static final int INTERIOR_POINT_INTERRUPT = 2;
  private static final int IMPROVING_SOLUTION = 4;
  private static final int MIP_INTERRUPT = 6;

  private static final Map<Long, HighsCallbacks> OPEN = new ConcurrentHashMap<>();
  private static final Highs.Listener LISTENER =
      (kind, message, out, in, highs) ->
          Objects.requireNonNull(OPEN.get(highs)).handle(kind, message, out, in);

  private final long highs;
  private final Job job;
  private final boolean wholeModel;

  private HighsCallbacks(long highs, Job job, boolean wholeModel) {
    this.highs = highs;
    this.job = job;
    this.wholeModel = wholeModel;
  }

  /** Bounds are reported only for the whole model: with variables fixed they would be false. */
  static HighsCallbacks open(long highs, Job job, boolean wholeModel) {
    HighsCallbacks callbacks = new HighsCallbacks(highs, job, wholeModel);
    Highs.check(Highs.setCallback(highs, LISTENER, highs), "set a callback");
    for (int kind :
        new int[] {
          LOG, SIMPLEX_INTERRUPT, INTERIOR_POINT_INTERRUPT, IMPROVING_SOLUTION, MIP_INTERRUPT
        }) {
      Highs.check(Highs.startCallback(highs, kind), "start a callback");
    }
    OPEN.put(highs, callbacks);
    return callbacks;
  }

  @Override
  public void close() {
    OPEN.remove(highs);
  }

  private void handle(int kind, Pointer message, Pointer out, Pointer in) {
    if (kind == LOG) {
      job.log(message.getString(0));
    } else if (kind == IMPROVING_SOLUTION) {
      if (job.wantsSolutions()) {
        Pointer values = Highs.getCallbackDataOutItem(out, "mip_solution");
        job.solution(values.getDoubleArray(0, job.model().variableCount()));
      }
      job.incumbent(read(out, "objective_function_value"));
    } else {
      if (kind == MIP_INTERRUPT && wholeModel) {
        job.bound(read(out, "mip_dual_bound"));
      }
      in.setInt(0, job.shouldStop() ? 1 : 0); // user_interrupt is the first field.
    }
  }

  private static double read(Pointer out, String name) {
    return Highs.getCallbackDataOutItem(out, name).getDouble(0);
  }
}
