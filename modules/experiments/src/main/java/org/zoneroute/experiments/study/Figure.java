package org.zoneroute.experiments.study;

/** What a study reports for each policy, in the order of its table. */
public enum Figure {
  /** The makespan over LB4, less 1. */
  ABOVE_BOUND("aboveBound", "makespan above the bound", Scenario.BASE),
  /** The zones that a box entered. */
  VISITS("visitsPerBox", "visits per box", Scenario.BASE),
  /** The standard deviation of the zones' planned visits. */
  PLANNED_VISITS_DEVIATION("plannedVisitsDeviation", "sd of planned visits", Scenario.BASE),
  /** The standard deviation of the zones' busy shares. */
  UTILIZATION_DEVIATION("utilizationDeviation", "sd of utilisation", Scenario.BASE),
  /** The laps beyond the first, per order. */
  RECIRCULATION("recirculationRate", "recirculations per order", Scenario.BASE),
  /** The makespan with a slow zone over that without, less 1. */
  SLOW_ZONE("slowZoneIncrease", "longer with a slow zone", Scenario.SLOW_ZONE),
  /** The makespan with stock-outs over that without, less 1. */
  STOCK_OUTS("stockOutsIncrease", "longer with stock-outs", Scenario.STOCK_OUTS);

  private final String key;
  private final String label;
  private final Scenario scenario;

  Figure(String key, String label, Scenario scenario) {
    this.key = key;
    this.label = label;
    this.scenario = scenario;
  }

  /** Its key in JSON. */
  public String key() {
    return key;
  }

  /** Its name in a table. */
  public String label() {
    return label;
  }

  /** The scenario whose runs give it. */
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
