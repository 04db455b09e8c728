package org.zoneroute.solvers.jscip.internal;

import com.sun.jna.Platform;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;

/**
 * JSCIPOpt's class {@code SCIPJNI}, bound by reflection because no artifact exists to compile
 * against. It mirrors SCIP's C functions, return codes included; the friendlier class {@code Scip}
 * only asserts those. Thread-safe.
 */
final class Binding {
  /** The variable from which Java takes the folders of native libraries on this system. */
  private static final String LIBRARY_PATH =
      Platform.isWindows() ? "PATH" : Platform.isMac() ? "JAVA_LIBRARY_PATH" : "LD_LIBRARY_PATH";

  private static final List<String> NEEDED =
      List.of(
          "SCIPinterruptSolve",
          "SCIPgetStatus",
          "SCIPgetDualbound",
          "SCIPcreatePartialSol",
          "SCIPaddSolFree",
          "SCIPsetMessagehdlrLogfile",
          "SCIPsetCharParam",
          "createConsBasicLinear");

  private final ClassLoader loader;
  private final Map<String, Method> functions = new HashMap<>();

  private Binding(Class<?> jni, ClassLoader loader) {
    this.loader = loader;
    for (Method method : jni.getMethods()) {
      functions.put(method.getName(), method);
    }
  }

  /** Finds the jar and loads its native library. */
  static Binding load(ClassLoader loader) {
    Binding binding;
    try {
      binding = new Binding(Class.forName("jscip.SCIPJNI", false, loader), loader);
    } catch (ClassNotFoundException e) {
      throw new SolverUnavailableException(
          "jscip is not installed: scip.jar is not on the class path. Build JSCIPOpt, name its"
              + " scip.jar in ZONEROUTE_CLASSPATH, and put the folder of its jscip library on the"
              + " library path ("
              + LIBRARY_PATH
              + "). The solver scip needs neither.",
          e);
    }
    List<String> missing = NEEDED.stream().filter(f -> !binding.functions.containsKey(f)).toList();
    if (!missing.isEmpty()) {
      throw new SolverUnavailableException(
          "jscip found a scip.jar that is too old, as it lacks "
              + missing
              + ". Build a newer JSCIPOpt.");
    }
    try {
      System.loadLibrary("jscip");
    } catch (UnsatisfiedLinkError e) {
      throw new SolverUnavailableException(
          "jscip found scip.jar, but cannot load %s (%s). Put its folder, and that of SCIP's library, on the library path (%s)."
              .formatted(System.mapLibraryName("jscip"), e.getMessage(), LIBRARY_PATH),
          e);
    }
    return binding;
  }

  /** Calls a function that returns a value. */
  Object get(String function, @Nullable Object... arguments) {
    return Objects.requireNonNull(call(function, arguments), function);
  }

  /** Calls a function that returns nothing, or a pointer that may be null. */
  @Nullable Object call(String function, @Nullable Object... arguments) {
    try {
      return Objects.requireNonNull(functions.get(function), function).invoke(null, arguments);
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new SolverFailedException("jscip failed in " + function + ": " + cause, cause);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw mismatch(function, e);
    }
  }

  /** A constant of one of JSCIPOpt's enumerations, which are plain classes. */
  Object constant(String type, String name) {
    try {
      return Class.forName("jscip." + type, true, loader).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw mismatch(type + "." + name, e);
    }
  }

  private static SolverUnavailableException mismatch(String what, Exception cause) {
    return new SolverUnavailableException(
        "jscip cannot use " + what + " of this scip.jar. Build another version of JSCIPOpt.",
        cause);
  }
}
