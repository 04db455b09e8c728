package org.zoneroute.routing.policy;

import java.util.List;

/** {@code aora} and {@code aora-iu}: each box takes the route of least weighted work. */
final class Aora implements Policy {
  private final BoxModels models;
  private final long visitWeight;
  private final boolean instantUpdates;
  private final long[] weights;
  private final OpenLines lines = new OpenLines();

  /** The visit weight is A in thousandths. */
  Aora(int zones, BoxModels models, long visitWeight, boolean instantUpdates) {
    this.models = models;
    this.visitWeight = visitWeight;
    this.instantUpdates = instantUpdates;
    weights = new long[zones];
  }

  @Override
  public void route(Box box, LineState state) {
    if (lines.load(box, state.inStockZones())) {
      for (int zone = 0; zone < weights.length; zone++) {
        weights[zone] = instantUpdates ? state.openWorkload(zone) : state.workload(zone);
      }
      models.aora(lines, weights, visitWeight);
      lines.assignTo(box);
    }
  }

  @Override
  public List<String> warnings() {
    return models.solves().warnings();
  }
}
