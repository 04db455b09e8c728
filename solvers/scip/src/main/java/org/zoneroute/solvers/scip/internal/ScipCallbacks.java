package org.zoneroute.solvers.scip.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.spi.Job;

/**
 * Routes SCIP's messages and events to the job of the calling thread, the only one SCIP uses. The
 * callbacks are shared by all solves, since each would hold native memory until collected.
 */
final class ScipCallbacks implements AutoCloseable {
  private static final long BEST_SOLUTION_FOUND = 0x10000000L;
  private static final long DUAL_BOUND_IMPROVED = 0x1000000L;
  private static final int STAGE_SOLVING = 9;
  private static final int MAX_ERROR_LENGTH = 1000;

  private static final ThreadLocal<ScipCallbacks> CURRENT = new ThreadLocal<>();
  private static final Scip.Printer LOG = (handler, file, text) -> print(text, false);
  private static final Scip.Printer ERRORS = (handler, file, text) -> print(text, true);
  private static final Scip.Listener PROGRESS =
      (scip, handler, event, data) -> CURRENT.get().progress(scip);

  static {
    Scip.messageSetErrorPrinting(ERRORS, 0);
  }

  private final Job job;
  private final @Nullable ScipCallbacks outer = CURRENT.get();
  private final StringBuilder errors = new StringBuilder();
  private @Nullable ScipModel model;
  private @Nullable ScipLazyRows lazyRows;
  private boolean ended;
  private double incumbent = Double.NaN;

  private ScipCallbacks(Job job) {
    this.job = job;
  }

  static ScipCallbacks open(Job job) {
    ScipCallbacks callbacks = new ScipCallbacks(job);
    CURRENT.set(callbacks);
    return callbacks;
  }

  /** Returns this thread's error messages as the tail of a sentence, and forgets them. */
  static String takeErrors() {
    StringBuilder errors = CURRENT.get().errors;
    String first = errors.toString().lines().findFirst().orElse("").replaceFirst("^.*?ERROR: ", "");
    errors.setLength(0);
    return first.isEmpty() ? "" : ": " + first;
  }

  /** Redirects the log, and returns an event handler for {@link #follow}. */
  long install(long scip) {
    long[] handler = new long[1];
    Scip.check(Scip.messagehdlrCreate(handler, 1, 0, job.wantsLog() ? 0 : 1, LOG, LOG, LOG, 0, 0));
    Scip.check(Scip.setMessagehdlr(scip, handler[0]));
    Scip.check(Scip.messagehdlrRelease(handler));
    Scip.check(
        Scip.includeEventhdlrBasic(scip, handler, "progress", "reports progress", PROGRESS, 0));
    return handler[0];
  }

  /** Has the solve on this thread enforce lazy rows. */
  void enforce(ScipLazyRows rows) {
    lazyRows = rows;
    rows.install();
  }

  /** Keeps the cause of a callback's failure for {@link #takeErrors}. */
  static void noteError(Throwable cause) {
    print(cause + "\n", true);
  }

  static ScipLazyRows currentLazyRows() {
    return Objects.requireNonNull(CURRENT.get().lazyRows);
  }

  /** Subscribes to progress, once the problem is transformed. */
  void follow(long scip, long handler, ScipModel loaded) {
    model = loaded;
    Scip.check(Scip.catchEvent(scip, BEST_SOLUTION_FOUND | DUAL_BOUND_IMPROVED, handler, 0, 0));
  }

  @Override
  public void close() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
  }

  private static void print(@Nullable String text, boolean error) {
    ScipCallbacks current = CURRENT.get();
    if (current != null && text != null) {
      current.job.log(text);
      if (error && current.errors.length() < MAX_ERROR_LENGTH) {
        current.errors.append(text);
      }
    }
  }

  /**
   * Notes that the search is over, so that what SCIP reports while it is freed counts for nothing.
   */
  void searchEnded() {
    ended = true;
  }

  private int progress(long scip) {
    // As SCIP discards its tree, at the end or for a restart, its bound rises to the incumbent.
    if (!ended && Scip.getStage(scip) == STAGE_SOLVING && Scip.isInRestart(scip) == 0) {
      job.bound(Scip.getDualbound(scip));
    }
    long best = Scip.getBestSol(scip);
    if (best != 0 && Scip.getSolOrigObj(scip, best) != incumbent) {
      incumbent = Scip.getSolOrigObj(scip, best);
      if (model != null && job.wantsSolutions()) {
        job.solution(model.values(best));
      }
      job.incumbent(incumbent);
    }
    return Scip.OKAY;
  }
}
