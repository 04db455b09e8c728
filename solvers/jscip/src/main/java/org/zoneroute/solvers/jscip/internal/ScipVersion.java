package org.zoneroute.solvers.jscip.internal;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The version of the SCIP behind JSCIPOpt, which wraps no function that tells it. */
final class ScipVersion {
  private static final String UNKNOWN = "unknown";

  /** Without RTLD_GLOBAL, so that its symbols never capture those of the bundled SCIP. */
  private static final int RTLD_LAZY = 1;

  private ScipVersion() {}

  /** Asks the loaded JNI library: except on Windows, a lookup also searches what that links to. */
  static String find() {
    return Stream.of(System.getProperty("java.library.path", "").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, System.mapLibraryName("jscip")))
        .filter(File::isFile)
        .findFirst()
        .map(ScipVersion::ask)
        .orElse(UNKNOWN);
  }

  private static String ask(File file) {
    Map<String, ?> options =
        Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY) : Map.of();
    try (NativeLibrary library = NativeLibrary.getInstance(file.getAbsolutePath(), options)) {
      return Stream.of("SCIPmajorVersion", "SCIPminorVersion", "SCIPtechVersion")
          .map(function -> String.valueOf(library.getFunction(function).invokeInt(new Object[0])))
          .collect(Collectors.joining("."));
    } catch (UnsatisfiedLinkError notExported) {
      return UNKNOWN;
    }
  }
}
