package org.zoneroute.modelling.spi;

import java.util.Optional;
import java.util.function.Supplier;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;

/** One solve, as a backend sees it. Thread-safe. No method throws into a native callback. */
public interface Job {
  /**
   * Returns the model, to be read only. It has a variable at least, is already relaxed if that was
   * asked for, has no crossed limits, and has whole bounds and hints on its integer variables. A
   * row may be empty or free, but then it holds. Objectives and bounds include its offset.
   */
  ModelArrays model();

  /** Returns the options. Read the gap, threads, duals and native parameters from them. */
  SolveOptions options();

  /** Returns the seed, folded into the range from 0 to 2^30 - 1 that every solver takes. */
  int seed();

  /** Returns the time left, never negative, or infinity. Read it after loading the model. */
  double secondsLeft();

  /** Returns whether an answer failed the recheck, so that this try needs tight tolerances. */
  boolean strict();

  /** Notes that the model is loaded and the search begins. */
  void loaded();

  /** Returns whether to stop: on cancellation, past the time limit, or after a listener threw. */
  boolean shouldStop();

  /**
   * Runs a search on this thread. Once {@link #shouldStop()} holds, another thread calls {@code
   * interrupt} every few milliseconds, though never after this method has returned.
   */
  <T> T interruptibly(Supplier<T> search, Runnable interrupt);

  /** Returns whether anybody reads the log. */
  boolean wantsLog();

  /** Passes on a piece of the log. Lines end at a line feed, and may come in several pieces. */
  void log(String text);

  /** Reports the objective of a new solution. A magnitude from 1e20 up, or NaN, means none. */
  void incumbent(double objective);

  /** Returns whether {@link #solution} is worth the copying. */
  default boolean wantsSolutions() {
    return false;
  }

  /**
   * Hands over the values of a new solution, before its objective is reported. An isolated solve
   * keeps them through a crash or a hang.
   */
  default void solution(double[] values) {}

  /** Returns the rows to enforce in mid-search, for a backend with {@link NativeForm#LAZY_ROWS}. */
  default Optional<LazyRows> lazyRows() {
    return Optional.empty();
  }

  /** Reports a proven bound. A magnitude from 1e20 up, or NaN, means none. */
  void bound(double bound);

  /** Records a native parameter that was set, for {@link SolveResult#parameters()}. */
  void parameter(String name, Object value);

  /** Adds to {@link SolveResult#warnings()}. */
  void warn(String message);
}
