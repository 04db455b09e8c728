package org.zoneroute.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.zoneroute");

  /** The modules, each of which may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "problem",
          "modelling",
          "solvers",
          "formulations",
          "kernels",
          "pricing",
          "instances",
          "lowerbounds",
          "routing",
          "slotting",
          "replay",
          "report",
          "experiments",
          "cli");

  @Test
  void aModuleUsesOnlyThoseAboveIt() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : ORDER) {
      layers = layers.layer(module).definedBy("org.zoneroute." + module + "..");
    }
    for (int at = 1; at < ORDER.size(); at++) {
      String[] above = ORDER.subList(0, at).toArray(String[]::new);
      layers = layers.whereLayer(ORDER.get(at)).mayOnlyAccessLayers(above);
    }
    layers.check(CODE);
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
