package org.zoneroute.solvers.ortools.internal;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.HashMap;
import java.util.Map;

/** A C library that OR-Tools bundles. Bind it only after {@link OrTools#load} has succeeded. */
public enum BundledLibrary {
  HIGHS("Highs_"),
  SCIP("SCIP");

  /** Without RTLD_GLOBAL, so that its symbols never capture those of a user's own build. */
  private static final int RTLD_LAZY = 1;

  /** What each C function's name has before the name of its Java method. */
  private final String prefix;

  BundledLibrary(String prefix) {
    this.prefix = prefix;
  }

  /** Binds a class's native methods. Pointers may be declared long: all platforms are 64-bit. */
  public void bind(Class<?> functions) {
    Map<String, Object> options = new HashMap<>();
    options.put(
        Library.OPTION_FUNCTION_MAPPER,
        (FunctionMapper) (library, method) -> prefix + method.getName());
    if (Platform.isLinux()) {
      options.put(Library.OPTION_OPEN_FLAGS, RTLD_LAZY);
    }
    // JNA rewrites a relative name by rules that differ from system to system, but no absolute one.
    Native.register(functions, NativeLibrary.getInstance(OrTools.file(this).toString(), options));
  }
}
