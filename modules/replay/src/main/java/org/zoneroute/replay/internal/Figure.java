package org.zoneroute.replay.internal;

/** What a study reports for each policy, in the order of its table. */
public enum Figure {
  ABOVE_BOUND("aboveBound", "makespan above the bound", Scenario.BASE),
  VISITS("visitsPerBox", "visits per box", Scenario.BASE),
  PLANNED_VISITS_DEVIATION("plannedVisitsDeviation", "sd of planned visits", Scenario.BASE),
  UTILIZATION_DEVIATION("utilizationDeviation", "sd of utilisation", Scenario.BASE),
  RECIRCULATION("recirculationRate", "recirculations per order", Scenario.BASE),
  SLOW_ZONE("slowZoneIncrease", "longer with a slow zone", Scenario.SLOW_ZONE),
  STOCK_OUTS("stockOutsIncrease", "longer with stock-outs", Scenario.STOCK_OUTS);

  private final String key;
  private final String label;
  private final Scenario scenario;

  Figure(String key, String label, Scenario scenario) {
    this.key = key;
    this.label = label;
    this.scenario = scenario;
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The figure of one run, given the same run without a disturbance. */
  double of(StudyRun run, StudyRun base) {
    return switch (this) {
      case ABOVE_BOUND -> run.makespan() / run.lowerBound() - 1;
      case VISITS -> run.visitsPerBox();
      case PLANNED_VISITS_DEVIATION -> run.plannedVisitsDeviation();
      case UTILIZATION_DEVIATION -> run.utilizationDeviation();
      case RECIRCULATION -> run.recirculationRate();
      case SLOW_ZONE, STOCK_OUTS -> run.makespan() / base.makespan() - 1;
    };
  }
}
