package org.zoneroute.modelling;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve, with the same meaning on every solver. Immutable and thread-safe. */
public final class SolveOptions {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Values values;

  private SolveOptions(Values values) {
    this.values = values;
  }

  /** Returns the defaults: no time limit, gap 0, all processors, seed 0, silent. */
  public static SolveOptions defaults() {
    return new SolveOptions(new Values());
  }

  /** Limits wall-clock time, loading the model included. Cut to 100 years; 0 allows no search. */
  public SolveOptions withTimeLimit(Duration limit) {
    check(!limit.isNegative(), "The time limit must not be negative", limit);
    return with(copy -> copy.timeLimit = limit.compareTo(LONGEST) > 0 ? LONGEST : limit);
  }

  /** Limits wall-clock time, in seconds. */
  public SolveOptions withTimeLimit(double seconds) {
    check(seconds >= 0, "The time limit must be 0 or more seconds", seconds);
    return withTimeLimit(Duration.ofNanos(Math.round(seconds * 1e9)));
  }

  /** Allows a stop once the {@linkplain TracePoint#gap() relative gap} is at most this fraction. */
  public SolveOptions withGap(double gap) {
    check(gap >= 0 && gap <= 1, "The gap must be a fraction from 0 to 1", gap);
    return with(copy -> copy.gap = gap);
  }

  /** Sets the most threads to use. */
  public SolveOptions withThreads(int threads) {
    check(threads >= 1, "The number of threads must be at least 1", threads);
    return with(copy -> copy.threads = threads);
  }

  /** Sets the seed of all random choices. */
  public SolveOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Lets another thread stop the solve. */
  public SolveOptions withCancellation(Cancellation cancellation) {
    return with(copy -> copy.cancellation = cancellation);
  }

  /** Sends the solver's log to a consumer, one line at a time, perhaps from other threads. */
  public SolveOptions withLog(Consumer<String> lines) {
    return with(copy -> copy.log = lines);
  }

  /**
   * Sends each new trace point to a listener, one at a time, perhaps from other threads. If it
   * throws, the solve stops and throws the same exception.
   */
  public SolveOptions withListener(Consumer<TracePoint> listener) {
    return with(copy -> copy.listener = listener);
  }

  /** Sets a native parameter, which wins over the other options. An unknown one is refused. */
  public SolveOptions withParameter(String name, String value) {
    return withParameters(Map.of(name, value));
  }

  /** Adds several native parameters. */
  public SolveOptions withParameters(Map<String, String> parameters) {
    Map<String, String> all = new LinkedHashMap<>(values.parameters);
    all.putAll(parameters);
    return with(copy -> copy.parameters = Collections.unmodifiableMap(all));
  }

  /** Chooses whether to solve the LP relaxation, in which every variable is real. */
  public SolveOptions withRelaxation(boolean relaxation) {
    return with(copy -> copy.relaxation = relaxation);
  }

  /** Chooses whether to get duals. They exist for linear programs and relaxations only. */
  public SolveOptions withDuals(boolean duals) {
    return with(copy -> copy.duals = duals);
  }

  /**
   * Chooses whether the solver runs in a process of its own. A crash then becomes a result that is
   * stopped by {@link StopReason#CRASHED}, and a solver that overruns its time limit or ignores a
   * cancellation is killed. Either way the result has the best rechecked solution so far. Each
   * solve starts a JVM and loads the solver into it, before the time limit begins.
   */
  public SolveOptions withIsolation(boolean isolated) {
    return with(copy -> copy.isolated = isolated);
  }

  /**
   * Has a second solver check a proof, within the same time limit: it looks for anything better
   * than the optimum, or for any solution of an infeasible model. If it finds one, that solution is
   * returned as merely feasible, with a warning. See {@link SolveResult#confirmation()}.
   */
  public SolveOptions withConfirmation(Solver second) {
    return with(copy -> copy.confirmingSolver = second);
  }

  /**
   * Returns the options for putting the same question to another solver: the time limit, the
   * cancellation, the log, the threads, the seed and the relaxation. Native parameters belong to
   * one solver, and a gap would leave the question open.
   */
  public SolveOptions forAnotherSolver() {
    Values other = new Values();
    other.timeLimit = values.timeLimit;
    other.cancellation = values.cancellation;
    other.log = values.log;
    other.threads = values.threads;
    other.seed = values.seed;
    other.relaxation = values.relaxation;
    return new SolveOptions(other);
  }

  /** Returns the time limit, if any. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  /** Returns the relative gap at which a solve may stop. */
  public double gap() {
    return values.gap;
  }

  /** Returns the most threads to use. */
  public int threads() {
    return values.threads;
  }

  /** Returns the seed. */
  public long seed() {
    return values.seed;
  }

  /** Returns the cancellation, if any. */
  public Optional<Cancellation> cancellation() {
    return Optional.ofNullable(values.cancellation);
  }

  /** Returns whether there is a cancellation and it has been triggered. */
  public boolean isCancelled() {
    return values.cancellation != null && values.cancellation.isCancelled();
  }

  /** Returns the consumer of the log, if any. */
  public Optional<Consumer<String>> log() {
    return Optional.ofNullable(values.log);
  }

  /** Returns the listener for trace points, if any. */
  public Optional<Consumer<TracePoint>> listener() {
    return Optional.ofNullable(values.listener);
  }

  /** Returns the native parameters, in the order given. */
  public Map<String, String> parameters() {
    return values.parameters;
  }

  /** Returns whether the LP relaxation is solved. */
  public boolean relaxation() {
    return values.relaxation;
  }

  /** Returns whether duals are wanted. */
  public boolean duals() {
    return values.duals;
  }

  /** Returns whether the solver runs in a process of its own. */
  public boolean isolated() {
    return values.isolated;
  }

  /** Returns the solver that is to confirm a proof, if any. */
  public Optional<Solver> confirmingSolver() {
    return Optional.ofNullable(values.confirmingSolver);
  }

  private SolveOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new SolveOptions(copy);
  }

  private static void check(boolean valid, String rule, Object value) {
    if (!valid) {
      throw new SolveRefusedException(rule + ", but is " + value);
    }
  }

  /** Changed only before it is stored in the final field, which publishes it safely. */
  private static final class Values {
    @Nullable Duration timeLimit;
    double gap;
    int threads = Runtime.getRuntime().availableProcessors();
    long seed;
    @Nullable Cancellation cancellation;
    @Nullable Consumer<String> log;
    @Nullable Consumer<TracePoint> listener;
    Map<String, String> parameters = Map.of();
    boolean relaxation;
    boolean duals;
    boolean isolated;
    @Nullable Solver confirmingSolver;

    Values copy() {
      Values copy = new Values();
      copy.timeLimit = timeLimit;
      copy.gap = gap;
      copy.threads = threads;
      copy.seed = seed;
      copy.cancellation = cancellation;
      copy.log = log;
      copy.listener = listener;
      copy.parameters = parameters;
      copy.relaxation = relaxation;
      copy.duals = duals;
      copy.isolated = isolated;
      copy.confirmingSolver = confirmingSolver;
      return copy;
    }
  }
}
