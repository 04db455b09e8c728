package org.zoneroute.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.experiments.internal.store.Folders;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.instances.library.Library;
import org.zoneroute.instances.library.Recipe;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.RoutingCheck;

/** Here rather than beside the library, because checking certificates needs a later module. */
class LibraryTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("zoneroute.root"), "instances", "library");

  static List<String> names() {
    return Library.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachRecipeGivesItsDigestAndItsKnownValuesAreProven(String name) {
    Recipe recipe = Library.recipe(name);
    Instance instance = recipe.generate();
    Certificate certificate = Certificate.read(FOLDER.resolve(name + ".certificate.json"));
    RoutingCheck routing =
        RoutingCheck.of(
            instance, RoutingFiles.read(FOLDER.resolve("routings/" + name + ".csv.gz")));

    assertThat(instance.name()).isEqualTo(name);
    assertThat(certificate.problems(instance)).isEmpty();
    assertThat(recipe.lowerBound()).hasValue(certificate.bound());
    assertThat(recipe.bestKnown()).hasValue(routing.routing().orElseThrow().loads().makespan());
  }

  @Test
  void theIndexListsEveryRecipe() throws IOException {
    assertThat(
            Folders.list(FOLDER).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith(Recipe.ENDING)))
        .containsExactlyInAnyOrderElementsOf(
            names().stream().map(name -> name + Recipe.ENDING).toList());
    assertThat(Library.version()).isPositive();
  }

  @Test
  void aChangedRecipeIsRefused(@TempDir Path folder) throws IOException {
    String text = Files.readString(FOLDER.resolve(names().get(0) + Recipe.ENDING));
    Path changed =
        Files.writeString(
            folder.resolve("a.recipe.json"), text.replace("\"seed\": ", "\"seed\": 9"));
    Path misspelt =
        Files.writeString(folder.resolve("b.recipe.json"), text.replace("orders", "order"));

    assertThatThrownBy(() -> Recipe.read(changed).generate())
        .hasMessageContainingAll("a.recipe.json", "digest");
    assertThatThrownBy(() -> Recipe.read(misspelt).generate())
        .hasMessageContaining("no key \"order\"");
  }
}
