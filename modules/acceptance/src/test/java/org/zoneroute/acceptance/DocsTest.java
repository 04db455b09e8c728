package org.zoneroute.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs each Java block of the docs as the body of a main method. */
class DocsTest {
  private static final Path ROOT = Path.of(System.getProperty("zoneroute.root"));
  private static final Pattern JAVA = Pattern.compile("(?ms)^```java\\R(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)[^)]*\\)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*$");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              docs, Stream.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")))
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> everyJavaBlockRuns(@TempDir Path folder) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult block : JAVA.matcher(Files.readString(page)).results().toList()) {
        String name = "Block" + tests.size();
        String title = page.getFileName() + ": " + block.group(1).lines().findFirst().orElseThrow();
        tests.add(dynamicTest(title, () -> compileAndRun(name, block.group(1), folder)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as("in " + page).exists());
    }
  }

  private static void compileAndRun(String name, String block, Path folder) throws Exception {
    String source =
        imports()
            + IMPORT.matcher(block).results().map(MatchResult::group).collect(joining("\n"))
            + "\npublic class %s { public static void main(String[] args) throws Exception {\n%s}}"
                .formatted(name, IMPORT.matcher(block).replaceAll(""));
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(code).as(messages.toString()).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
  }

  private static String imports() {
    Stream<String> api =
        ArchitectureTest.CODE.stream()
            .filter(ArchitectureTest::isApi)
            .map(type -> type.getPackageName());
    return Stream.concat(api, Stream.of("java.util", "java.time", "java.nio.file"))
        .distinct()
        .map(name -> "import " + name + ".*;\n")
        .collect(joining());
  }
}
