package org.zoneroute.modelling;

import org.jspecify.annotations.Nullable;

/**
 * A solver for many solves in a row, which share one process if they are isolated. The first one's
 * options settle isolation and confirmation for all. Not thread-safe.
 */
final class ReusedSolver implements AutoCloseable {
  final Solver solver;
  private @Nullable LayeredSolve open;

  ReusedSolver(Solver solver) {
    this.solver = solver;
  }

  SolveResult solve(Model model, SolveOptions options) {
    if (open == null && solver instanceof BackendSolver backend) {
      open = backend.open(options);
    }
    return open == null ? solver.solve(model, options) : open.solve(model, options);
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
    }
  }
}
