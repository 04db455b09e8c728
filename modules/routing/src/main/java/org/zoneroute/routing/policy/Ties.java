package org.zoneroute.routing.policy;

/** How {@code mzv} chooses among routes with equally few visits. */
public enum Ties {
  /** By an order of the zones drawn afresh for each decision, from the seed. */
  RANDOM,
  /** For the zones nearest the entrance, which overloads them. */
  LOWEST
}
