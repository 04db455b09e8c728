package org.zoneroute.routing.policy;

import java.util.List;

/** Counts a policy's solves, so that nobody takes those that were cut short for its true form. */
final class Solves {
  private long count;
  private long cutShort;

  void add(boolean finished) {
    count++;
    cutShort += finished ? 0 : 1;
  }

  List<String> warnings() {
    return cutShort == 0
        ? List.of()
        : List.of(
            "%s of %s solves stopped at a limit, so the policy followed routes that may not be optimal"
                .formatted(cutShort, count));
  }
}
