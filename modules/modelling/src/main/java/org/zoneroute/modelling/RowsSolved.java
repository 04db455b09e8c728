package org.zoneroute.modelling;

/** Which constraints a model had when a solve began, and where their duals are. Immutable. */
final class RowsSolved {
  private final Lineage lineage;
  private final RowPositions positions;
  private final int slots;

  RowsSolved(Model model) {
    lineage = model.lineage;
    positions = model.rows.live();
    slots = model.rows.size;
  }

  /** Returns the position that a constraint had, or -1 if it was not there. */
  int position(Constraint constraint) {
    return constraint.slot < Math.min(slots, lineage.commonRows(constraint.model.lineage))
        ? positions.position(constraint.slot)
        : -1;
  }
}
