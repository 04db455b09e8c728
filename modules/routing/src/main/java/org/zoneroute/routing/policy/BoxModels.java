package org.zoneroute.routing.policy;

/** Solves the models of one box, and leaves each line's zone in {@link OpenLines#chosen}. */
interface BoxModels {
  /** AORA's model (14)–(18), with A in thousandths. */
  void aora(OpenLines lines, long[] weights, long visitWeight);

  /** Gousto's cover (24)–(26). Only the set of chosen zones matters. */
  void cover(OpenLines lines, long[] weights);

  /** Minimum visits (A6)–(A10). Ties go to the zones of lowest rank, a permutation of the zones. */
  void fewestVisits(OpenLines lines, int[] ranks);

  /** The solves so far. */
  Solves solves();
}
