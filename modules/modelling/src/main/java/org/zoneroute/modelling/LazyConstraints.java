package org.zoneroute.modelling;

/**
 * Constraints that are too many to write down, and are stated only when a candidate solution breaks
 * them.
 *
 * <pre>{@code
 * model.requireLazily(candidate -> {
 *   for (Set<City> tour : subtours(candidate)) {
 *     candidate.require("leave", tour, arcsOutOf(tour).atLeast(1));
 *   }
 * });
 * }</pre>
 */
@FunctionalInterface
public interface LazyConstraints {
  /**
   * Looks at a candidate, and requires constraints that it breaks. A candidate that breaks none of
   * those is accepted. Each constraint must hold for every solution that you would accept.
   *
   * <p>One solve makes one call at a time, perhaps from other threads. If this throws, the solve
   * stops and throws the same exception.
   */
  void check(Candidate candidate);
}
