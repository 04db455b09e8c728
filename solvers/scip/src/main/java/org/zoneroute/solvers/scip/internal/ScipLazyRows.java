package org.zoneroute.solvers.scip.internal;

import com.sun.jna.Pointer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.zoneroute.modelling.spi.LazyRows;

/** A constraint handler that adds lazy rows to SCIP's search, which so keeps its tree. */
final class ScipLazyRows {
  private static final int FEASIBLE = 4;
  private static final int INFEASIBLE = 5;
  private static final int CONSTRAINT_ADDED = 11;
  private static final int ERROR = 0;

  /** Below all of SCIP's own handlers, so that we see only solutions that those accept. */
  private static final int LAST = -9_000_000;

  /** Stands for the solution of the current node. */
  private static final long CURRENT_SOLUTION = 0;

  private static final Scip.LpEnforcer ON_LP =
      (scip, handler, rows, count, useful, infeasible, result) ->
          guarded(own -> own.enforce(result));
  private static final Scip.PseudoEnforcer ON_PSEUDO =
      (scip, handler, rows, count, useful, infeasible, cutOff, result) ->
          guarded(own -> own.enforce(result));
  private static final Scip.Checker CHECKER =
      (scip, handler, rows, count, solution, integrality, lpRows, reason, completely, result) ->
          guarded(own -> own.check(solution, result));

  /** A row that is yet to come may keep any variable from moving. */
  private static final Scip.Locker LOCKER =
      (scip, handler, row, type, positive, negative) ->
          guarded(own -> own.model.lockAll(type, positive + negative));

  private final long scip;
  private final ScipModel model;
  private final LazyRows rows;
  private final Set<LazyRows.Row> added = new HashSet<>();

  /** Rows that a check has brought out. SCIP takes new rows only while it enforces. */
  private final Set<LazyRows.Row> waiting = new LinkedHashSet<>();

  ScipLazyRows(long scip, ScipModel model, LazyRows rows) {
    this.scip = scip;
    this.model = model;
    this.rows = rows;
  }

  void install() {
    Scip.check(
        Scip.includeConshdlrBasic(
            scip,
            new long[1],
            "lazy",
            "lazy rows",
            LAST,
            LAST,
            -1,
            0,
            ON_LP,
            ON_PSEUDO,
            CHECKER,
            LOCKER,
            0));
  }

  private void check(long solution, Pointer result) {
    List<LazyRows.Row> broken = rows.brokenBy(model.values(solution));
    waiting.addAll(broken);
    result.setInt(0, broken.isEmpty() ? FEASIBLE : INFEASIBLE);
  }

  /** A row that SCIP has already, it holds to its own tolerance; adding it again would not end. */
  private void enforce(Pointer result) {
    waiting.addAll(rows.brokenBy(model.values(CURRENT_SOLUTION)));
    waiting.removeIf(added::contains);
    waiting.forEach(model::addRow);
    result.setInt(0, waiting.isEmpty() ? FEASIBLE : CONSTRAINT_ADDED);
    added.addAll(waiting);
    waiting.clear();
  }

  /** An exception must not unwind through SCIP, so it becomes a return code that ends the solve. */
  private static int guarded(Consumer<ScipLazyRows> action) {
    try {
      action.accept(ScipCallbacks.currentLazyRows());
      return Scip.OKAY;
    } catch (RuntimeException | Error e) {
      ScipCallbacks.noteError(e);
      return ERROR;
    }
  }
}
