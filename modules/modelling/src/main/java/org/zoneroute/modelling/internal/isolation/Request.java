package org.zoneroute.modelling.internal.isolation;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.spi.Job;

/**
 * A job without its model, which follows it down the pipe. Native parameters may hold secrets, and
 * so travel this way too: never on a command line or in a file. This is no record, since
 * deserialising one would lengthen the child's start.
 */
final class Request implements Serializable {
  private static final long serialVersionUID = 1;

  final double secondsLeft;
  final boolean strict;
  final int foldedSeed;
  private final long seed;
  private final double gap;
  private final int threads;
  private final boolean relaxation;
  private final boolean duals;
  private final boolean logged;
  private final boolean followed;
  private final Map<String, String> parameters;

  Request(Job job) {
    SolveOptions options = job.options();
    secondsLeft = job.secondsLeft();
    strict = job.strict();
    foldedSeed = job.seed();
    seed = options.seed();
    gap = options.gap();
    threads = options.threads();
    relaxation = options.relaxation();
    duals = options.duals();
    logged = job.wantsLog();
    followed = options.listener().isPresent();
    parameters = new LinkedHashMap<>(options.parameters());
  }

  /** The options as a backend reads them. The log and the listener only show that there is one. */
  SolveOptions options() {
    SolveOptions options =
        SolveOptions.defaults()
            .withSeed(seed)
            .withGap(gap)
            .withThreads(threads)
            .withRelaxation(relaxation)
            .withDuals(duals)
            .withParameters(parameters);
    options = Double.isFinite(secondsLeft) ? options.withTimeLimit(secondsLeft) : options;
    options = logged ? options.withLog(line -> {}) : options;
    return followed ? options.withListener(point -> {}) : options;
  }
}
