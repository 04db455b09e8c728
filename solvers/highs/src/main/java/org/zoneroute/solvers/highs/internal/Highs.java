package org.zoneroute.solvers.highs.internal;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.solvers.ortools.internal.BundledLibrary;

/** HiGHS's C functions, without their prefix. Unless plain from the name, int is a return code. */
final class Highs {
  static final int OK = 0;
  static final int ERROR = -1;

  static {
    BundledLibrary.HIGHS.bind(Highs.class);
  }

  /** Receives every kind of callback. */
  public interface Listener extends Callback {
    void invoke(int kind, Pointer message, Pointer out, Pointer in, long data);
  }

  private Highs() {}

  static void check(int code, String action) {
    if (code == ERROR) {
      throw new SolverFailedException("highs failed to " + action + "; its log may say why");
    }
  }

  static native String version();

  static native long create();

  static native void destroy(long highs);

  static native int getOptionType(long highs, String name, int[] type);

  static native int setStringOptionValue(long highs, String name, String value);

  static native int passMip(
      long highs,
      int columnCount,
      int rowCount,
      int termCount,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] columns,
      double[] coefficients,
      int[] integrality);

  static native int changeColsBoundsBySet(
      long highs, int count, int[] columns, double[] lower, double[] upper);

  static native int setSolution(
      long highs, double[] values, long activities, long reducedCosts, long duals);

  static native int setCallback(long highs, Listener listener, long data);

  static native int startCallback(long highs, int kind);

  static native Pointer getCallbackDataOutItem(Pointer out, String name);

  static native int run(long highs);

  static native int getModelStatus(long highs);

  static native double getObjectiveValue(long highs);

  static native int getIntInfoValue(long highs, String name, int[] value);

  static native int getDoubleInfoValue(long highs, String name, double[] value);

  static native int getSolution(
      long highs, double[] values, long reducedCosts, long activities, double @Nullable [] duals);
}
