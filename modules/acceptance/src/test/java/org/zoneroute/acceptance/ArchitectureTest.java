package org.zoneroute.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.zoneroute.acceptance.Diagram.Arrow;

class ArchitectureTest {
  static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.zoneroute");

  private static final Path ROOT = Path.of(System.getProperty("zoneroute.root"));

  /** Programs on top of the whole, which the diagram leaves out. */
  private static final Set<String> UNDRAWN = Set.of("benchmarks", "examples", "acceptance");

  @Test
  void theDiagramShowsWhatEachModuleUses() throws IOException {
    Set<Arrow> uses =
        dependencies()
            .map(use -> new Arrow(box(use.getOriginClass()), box(target(use))))
            .filter(use -> !use.from().equals(use.to()) && !UNDRAWN.contains(use.from()))
            .collect(Collectors.toSet());
    Diagram diagram = Diagram.of(Files.readString(ROOT.resolve("docs/architecture.md")));
    assertThat(diagram.faults(uses)).as("the diagram in docs/architecture.md").isEmpty();
  }

  @Test
  void aDiagramFailsOnAMissingAnIdleOrACircularArrow() {
    Diagram diagram = Diagram.of("```mermaid\nb[\"b/*\"] --> a\nc --> b\nd --> a\n```");
    assertThat(
            diagram.faults(
                Set.of(
                    new Arrow("b", "a"),
                    new Arrow("c", "a"),
                    new Arrow("d", "a"),
                    new Arrow("d", "b"))))
        .containsExactly("no path for d --> b", "no use behind c --> b");
    Diagram circle = Diagram.of("```mermaid\na --> b\nb --> a\n```");
    assertThat(circle.faults(circle.arrows())).contains("a cycle through a --> b");
  }

  @Test
  void noModuleReachesIntoAnothersInternalPackageUnlessThatSaysItIsShared() throws IOException {
    Set<String> reached =
        dependencies()
            .filter(use -> target(use).getPackageName().contains(".internal"))
            .filter(use -> !module(use.getOriginClass()).equals(module(target(use))))
            .map(use -> target(use).getPackageName())
            .collect(Collectors.toSet());
    assertThat(reached).contains("org.zoneroute.pricing.internal");
    for (String name : reached) {
      assertThat(packageComment(name))
          .as("%s is used by another module", name)
          .containsIgnoringCase("shared machinery");
    }
  }

  private static Stream<Dependency> dependencies() {
    return CODE.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> target(use).getPackageName().startsWith("org.zoneroute."));
  }

  private static JavaClass target(Dependency use) {
    return use.getTargetClass().getBaseComponentType();
  }

  /** The diagram's name for a class's module. It has one for all solvers. */
  private static String box(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static String module(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts[2].equals("solvers") ? parts[3] : parts[2];
  }

  private static String packageComment(String name) throws IOException {
    String[] parts = name.split("\\.", -1);
    Path module =
        Stream.of("modules/" + parts[2], parts[2] + "/" + parts[3], parts[2])
            .map(ROOT::resolve)
            .filter(folder -> Files.exists(folder.resolve("pom.xml")))
            .findFirst()
            .orElseThrow();
    Path file = module.resolve("src/main/java/" + name.replace('.', '/') + "/package-info.java");
    return Files.readString(file).replaceAll("\\s*\n \\*\\s*", " ");
  }

  @Test
  void theProblemAndTheModellingLayerStandAlone() {
    for (String module : List.of("org.zoneroute.problem..", "org.zoneroute.modelling..")) {
      classes()
          .that()
          .resideInAPackage(module)
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(module, "java..", "org.jspecify..")
          .check(CODE);
    }
  }

  @Test
  void onlyTheBackendsKnowASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.zoneroute.solvers..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.zoneroute.solvers..", "com.google.ortools..", "org.chocosolver..", "com.gurobi..")
        .check(CODE);
  }

  @Test
  void theCertificateCheckDoesNotUseTheTunedSearch() {
    noClasses()
        .that()
        .haveNameMatching("org.zoneroute.lowerbounds.(Certificate|PlainSearch).*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org.zoneroute.(kernels.*|pricing.internal.(Pass|Boxes))")
        .check(CODE);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli..", "..examples..")
        .and()
        // These run only in child processes, as their main program.
        .haveNameNotMatching(".*internal.(process|isolation).(RunMain|ChildMain|Lifeline).*")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .callMethod(Throwable.class, "printStackTrace")
        .check(CODE);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<String> leaks =
        CODE.stream()
            .filter(ArchitectureTest::isApi)
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(
                            type -> type.getName().matches("org.zoneroute.*\\.internal\\..*")))
            .map(member -> member.getFullName())
            .toList();
    assertThat(leaks).isEmpty();
  }

  static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().contains(".internal")
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }
}
