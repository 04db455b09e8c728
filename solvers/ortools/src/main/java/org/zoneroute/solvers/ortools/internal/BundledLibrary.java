package org.zoneroute.solvers.ortools.internal;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.HashMap;
import java.util.Map;

/**
 * A C library that OR-Tools has already loaded, by its file's name on each system.
 *
 * @param prefix what each C function's name has before the name of its Java method
 */
public record BundledLibrary(String prefix, String linux, String mac, String windows) {
  /** Without RTLD_GLOBAL, so that its symbols never capture those of a user's own build. */
  private static final int RTLD_LAZY = 1;

  /** Binds a class's native methods. Pointers may be declared long: all platforms are 64-bit. */
  public void bind(Class<?> functions) {
    Map<String, Object> options = new HashMap<>();
    options.put(
        Library.OPTION_FUNCTION_MAPPER,
        (FunctionMapper) (library, method) -> prefix + method.getName());
    if (Platform.isLinux()) {
      options.put(Library.OPTION_OPEN_FLAGS, RTLD_LAZY);
    }
    // The system's loader matches these names against the libraries it already holds.
    String file = Platform.isWindows() ? windows : Platform.isMac() ? "@rpath/" + mac : linux;
    Native.register(functions, NativeLibrary.getInstance(file, options));
  }
}
