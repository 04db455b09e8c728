package org.zoneroute.solvers.scip.internal;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.solvers.ortools.internal.BundledLibrary;

/**
 * SCIP 10's C functions, without their prefix. Unless plain from the name, int is a return code.
 */
final class Scip {
  static final int OKAY = 1;

  static {
    BundledLibrary.SCIP.bind(Scip.class);
  }

  /** Receives a message, or an error. */
  public interface Printer extends Callback {
    void invoke(long handler, long file, String text);
  }

  /** Receives an event. */
  public interface Listener extends Callback {
    int invoke(long scip, long handler, long event, long data);
  }

  /** Enforces a handler's constraints on the solution of a node's LP. */
  public interface LpEnforcer extends Callback {
    int invoke(
        long scip, long handler, long rows, int count, int useful, int infeasible, Pointer result);
  }

  /** Enforces them on a node's pseudo solution, in which each variable is at its best bound. */
  public interface PseudoEnforcer extends Callback {
    int invoke(
        long scip,
        long handler,
        long rows,
        int count,
        int useful,
        int infeasible,
        int cutOff,
        Pointer result);
  }

  /** Checks a solution against them. */
  public interface Checker extends Callback {
    int invoke(
        long scip,
        long handler,
        long rows,
        int count,
        long solution,
        int integrality,
        int lpRows,
        int reason,
        int completely,
        Pointer result);
  }

  /** Tells which variables they keep from moving. */
  public interface Locker extends Callback {
    int invoke(long scip, long handler, long row, int type, int positive, int negative);
  }

  private Scip() {}

  static void check(int code) {
    if (code != OKAY) {
      throw new SolverFailedException(
          "scip failed with return code " + code + ScipCallbacks.takeErrors());
    }
  }

  static native int majorVersion();

  static native int minorVersion();

  static native int techVersion();

  static native int create(long[] scip);

  static native int free(long[] scip);

  static native int includeDefaultPlugins(long scip);

  static native void messageSetErrorPrinting(Printer printer, long data);

  static native int messagehdlrCreate(
      long[] handler,
      int buffered,
      long file,
      int quiet,
      Printer warning,
      Printer dialog,
      Printer info,
      long free,
      long data);

  static native int messagehdlrRelease(long[] handler);

  static native int setMessagehdlr(long scip, long handler);

  static native int includeEventhdlrBasic(
      long scip, long[] handler, String name, String description, Listener listener, long data);

  static native int catchEvent(long scip, long events, long handler, long data, long position);

  static native long getParam(long scip, String name);

  static native int paramGetType(long parameter);

  static native int setParam(long scip, String name, String value);

  static native int setStringParam(long scip, String name, String value);

  static native int createProbBasic(long scip, String name);

  static native int setObjsense(long scip, int sense);

  static native int addOrigObjoffset(long scip, double offset);

  static native int createVarBasic(
      long scip, long[] variable, long name, double lower, double upper, double cost, int type);

  static native int addVar(long scip, long variable);

  static native int releaseVar(long scip, long[] variable);

  static native int createConsBasicLinear(
      long scip,
      long[] row,
      byte[] name,
      int count,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int createConsBasicIndicator(
      long scip,
      long[] row,
      byte[] name,
      long binary,
      int count,
      long[] variables,
      double[] coefficients,
      double upper);

  static native int getNegatedVar(long scip, long variable, long[] negated);

  static native int includeConshdlrBasic(
      long scip,
      long[] handler,
      String name,
      String description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      LpEnforcer onLp,
      PseudoEnforcer onPseudo,
      Checker checker,
      Locker locker,
      long data);

  static native int addVarLocksType(long scip, long variable, int type, int down, int up);

  static native int addCons(long scip, long row);

  static native int releaseCons(long scip, long[] row);

  static native int createOrigSol(long scip, long[] solution, long heuristic);

  static native int createPartialSol(long scip, long[] solution, long heuristic);

  static native int setSolVal(long scip, long solution, long variable, double value);

  static native int addSolFree(long scip, long[] solution, int[] stored);

  static native int transformProb(long scip);

  static native int solve(long scip);

  static native int interruptSolve(long scip);

  static native int interruptLP(long scip, int interrupt);

  static native int getStatus(long scip);

  static native int isInRestart(long scip);

  static native int getStage(long scip);

  static native long getBestSol(long scip);

  static native double getSolOrigObj(long scip, long solution);

  static native int getSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native double getDualbound(long scip);
}
