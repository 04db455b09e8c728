package org.zoneroute.modelling.internal.process;

import java.io.File;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Commands that start another JVM with this one's classes and native libraries. */
public final class Jvm {
  /** The environment variables from which every JVM takes further options. */
  public static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Jvm() {}

  /**
   * The command up to the main class. It works from any folder.
   *
   * @param needed further classes that the child must find, which other class loaders may hold
   */
  public static List<String> command(List<String> options, Class<?> main, Class<?>... needed) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (!environmentChoosesCollector()) {
      // The serial collector adds no threads to those that the run was given.
      command.add("-XX:+UseSerialGC");
    }
    command.add("-XX:-UsePerfData");
    if (Runtime.version().feature() >= 22) {
      command.add("--enable-native-access=ALL-UNNAMED");
      command.add("-Dsun.misc.unsafe.memory.access=allow");
    }
    command.addAll(options);
    command.add(
        "-Djava.library.path=" + String.join(File.pathSeparator, entries("java.library.path")));
    Set<String> classPath = new LinkedHashSet<>(entries("java.class.path"));
    addOriginOf(main, classPath);
    for (Class<?> type : needed) {
      addOriginOf(type, classPath);
    }
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
    return command;
  }

  /** A JVM that is given two collectors does not start. */
  private static boolean environmentChoosesCollector() {
    return OPTION_VARIABLES.stream()
        .map(System::getenv)
        .anyMatch(options -> options != null && options.matches("(?s).*-XX:\\+Use\\w+GC\\b.*"));
  }

  private static List<String> entries(String property) {
    return Arrays.stream(System.getProperty(property, "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> new File(entry).getAbsolutePath())
        .toList();
  }

  /**
   * The class path is not the whole story under {@code mvn exec:java}, in a plug-in or on the
   * module path. So this adds what the class's loaders and its module layer read.
   */
  private static void addOriginOf(Class<?> type, Set<String> classPath) {
    addUrls(type.getClassLoader(), classPath);
    ModuleLayer layer = type.getModule().getLayer();
    if (layer != null) {
      for (ResolvedModule module : layer.configuration().modules()) {
        module.reference().location().ifPresent(location -> add(location, classPath));
      }
    }
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source != null && source.getLocation() != null) {
      add(source.getLocation(), classPath);
    }
  }

  /** Parents first, as class loaders search. */
  private static void addUrls(@Nullable ClassLoader loader, Set<String> classPath) {
    if (loader != null) {
      addUrls(loader.getParent(), classPath);
      if (loader instanceof URLClassLoader urls) {
        Arrays.stream(urls.getURLs()).forEach(url -> add(url, classPath));
      }
    }
  }

  private static void add(URL location, Set<String> classPath) {
    try {
      add(location.toURI(), classPath);
    } catch (URISyntaxException unescaped) {
      classPath.add(new File(location.getPath()).getAbsolutePath());
    }
  }

  private static void add(URI location, Set<String> classPath) {
    if ("file".equals(location.getScheme()) && !location.isOpaque()) {
      classPath.add(Path.of(location).toString());
    }
  }
}
