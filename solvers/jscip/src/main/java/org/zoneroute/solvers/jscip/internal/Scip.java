package org.zoneroute.solvers.jscip.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolverFailedException;

/**
 * One SCIP instance with its problem. Only {@link #interrupt} may be called from another thread.
 */
final class Scip implements AutoCloseable {
  static final String OKAY = "SCIP_OKAY";

  private final Binding jni;
  private final Object scip;
  private final List<Object> variables = new ArrayList<>();
  private final Object binary;
  private final Object integer;
  private final Object continuous;

  Scip(Binding jni) {
    this.jni = jni;
    binary = jni.constant("SCIP_Vartype", "SCIP_VARTYPE_BINARY");
    integer = jni.constant("SCIP_Vartype", "SCIP_VARTYPE_INTEGER");
    continuous = jni.constant("SCIP_Vartype", "SCIP_VARTYPE_CONTINUOUS");
    scip = jni.get("createSCIP");
  }

  void start(boolean maximizing) {
    jni.call("SCIPsetMessagehdlrQuiet", scip, 1L);
    check("SCIPincludeDefaultPlugins", scip);
    check("SCIPcreateProbBasic", scip, "model");
    String sense = maximizing ? "SCIP_OBJSENSE_MAXIMIZE" : "SCIP_OBJSENSE_MINIMIZE";
    check("SCIPsetObjsense", scip, jni.constant("SCIP_Objsense", sense));
  }

  /** A quiet SCIP still writes to its log file. */
  void logTo(Path file) {
    jni.call("SCIPsetMessagehdlrLogfile", scip, file.toString());
  }

  /** Sets a parameter of a type such as Bool or Real, and returns SCIP's return code. */
  String set(String type, String name, Object value) {
    return jni.get("SCIPset" + type + "Param", scip, name, value).toString();
  }

  String readParameters(Path file) {
    return jni.get("SCIPreadParams", scip, file.toString()).toString();
  }

  void addVariable(double lower, double upper, double cost, boolean whole) {
    Object type = !whole ? continuous : lower == 0 && upper == 1 ? binary : integer;
    Object variable =
        jni.get("createVar", scip, "x" + variables.size(), limit(lower), limit(upper), cost, type);
    variables.add(variable);
    check("SCIPaddVar", scip, variable);
  }

  void addRow(ModelArrays model, int row) {
    int from = model.rowStarts()[row];
    int size = model.rowStarts()[row + 1] - from;
    Object columns = jni.get("new_SCIP_VAR_array", size);
    Object coefficients = jni.get("new_double_array", size);
    try {
      for (int term = 0; term < size; term++) {
        jni.call(
            "SCIP_VAR_array_setitem", columns, term, variables.get(model.columns()[from + term]));
        jni.call("double_array_setitem", coefficients, term, model.coefficients()[from + term]);
      }
      double lower = limit(model.rowLower()[row]);
      double upper = limit(model.rowUpper()[row]);
      Object constraint =
          jni.get(
              "createConsBasicLinear", scip, "r" + row, size, columns, coefficients, lower, upper);
      check("SCIPaddCons", scip, constraint);
      jni.call("releaseCons", scip, constraint);
    } finally {
      jni.call("delete_SCIP_VAR_array", columns);
      jni.call("delete_double_array", coefficients);
    }
  }

  /** Offers a value for each variable, or NaN for those that SCIP should fill in. */
  void addStart(double[] values) {
    Object holder = jni.get("new_SCIP_SOL_array", 1);
    Object stored = jni.get("new_unsigned_int_array", 1);
    try {
      boolean partial = Arrays.stream(values).anyMatch(Double::isNaN);
      check(partial ? "SCIPcreatePartialSol" : "SCIPcreateSol", scip, holder, null);
      Object solution = jni.get("SCIP_SOL_array_getitem", holder, 0);
      for (int j = 0; j < values.length; j++) {
        if (!Double.isNaN(values[j])) {
          check("SCIPsetSolVal", scip, solution, variables.get(j), values[j]);
        }
      }
      check("SCIPaddSolFree", scip, holder, stored);
    } finally {
      jni.call("delete_SCIP_SOL_array", holder);
      jni.call("delete_unsigned_int_array", stored);
    }
  }

  /** Returns SCIP's return code. */
  String solve() {
    return jni.get("SCIPsolve", scip).toString();
  }

  void interrupt() {
    jni.call("SCIPinterruptSolve", scip);
  }

  /** The status by name, since SCIP 10 renumbered them; empty for one that JSCIPOpt cannot name. */
  Optional<String> status() {
    try {
      return Optional.of(jni.get("SCIPgetStatus", scip).toString());
    } catch (SolverFailedException e) {
      if (e.getCause() instanceof IllegalArgumentException) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** The best solution's values of the first so many variables. */
  Optional<double[]> best(int count) {
    return Optional.ofNullable(jni.call("SCIPgetBestSol", scip))
        .map(
            best ->
                variables.subList(0, count).stream()
                    .mapToDouble(
                        variable -> (Double) jni.get("SCIPgetSolVal", scip, best, variable))
                    .toArray());
  }

  double dualBound() {
    return (Double) jni.get("SCIPgetDualbound", scip);
  }

  @Override
  public void close() {
    variables.forEach(variable -> jni.call("releaseVar", scip, variable));
    jni.call("freeSCIP", scip);
  }

  private double limit(double value) {
    return Double.isFinite(value)
        ? value
        : Math.copySign((Double) jni.get("SCIPinfinity", scip), value);
  }

  private void check(String function, @Nullable Object... arguments) {
    String code = jni.get(function, arguments).toString();
    if (!code.equals(OKAY)) {
      throw new SolverFailedException("jscip failed in " + function + " with " + code);
    }
  }
}
