package org.zoneroute.cli;

import org.zoneroute.routing.policy.PolicyOptions;
import org.zoneroute.routing.policy.Ties;
import picocli.CommandLine.Option;

/** The parameters of the built-in policies. */
final class PolicyTuning {
  private static final PolicyOptions USUAL = PolicyOptions.defaults();

  @Option(
      names = {"-A", "--visit-weight"},
      paramLabel = "A",
      description = "The units that a visit weighs for aora and aora-iu (default: 10).")
  private double visitWeight = USUAL.visitWeight();

  @Option(
      names = {"-N", "--horizon"},
      paramLabel = "N",
      description = "The orders that rhorp plans at a time (default: 300).")
  private int horizon = USUAL.horizon();

  @Option(
      names = "--ties",
      paramLabel = "random|lowest",
      description = "How mzv chooses among routes with equally few visits (default: random).")
  private Ties ties = USUAL.ties();

  PolicyOptions toOptions(long seed) {
    return USUAL.withVisitWeight(visitWeight).withHorizon(horizon).withTies(ties).withSeed(seed);
  }
}
