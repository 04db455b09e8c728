package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;

class GenerateCommandTest {
  @TempDir Path folder;

  @Test
  void writesRecipeOrdersOnZonesOfUnequalSpeed() {
    Path file = folder.resolve("meals.json");
    Run.of(
        "generate", "week7", "--orders", 50, "--recipes", 45, "--speeds", "0.8,1.6", "--out", file);

    assertThat(file)
        .content()
        .contains("\"version\": 2", "\"pickTime\":1.25", "\"pickTime\":0.625");
    assertThat(Run.of("generate", "week7", "--speeds", "0.8", "--out", "-").err())
        .contains("give two numbers");
  }

  @Test
  void everyOptionReachesTheInstance() {
    Path out = folder.resolve("out.json");
    Instance expected =
        Generator.of("week2")
            .orders(200)
            .seed(9)
            .meanPicks(5)
            .picksDeviation(2)
            .skus(20)
            .skuDeviation(30)
            .zones(4)
            .pickFaces(6)
            .baseTime(1)
            .pickTime(0.5)
            .generate();

    Run run =
        Run.of(
            "generate",
            "week2",
            "--orders=200",
            "--seed=9",
            "--mean-picks=5",
            "--sd-picks=2",
            "--skus=20",
            "--sd-sku-picks=30",
            "--zones=4",
            "--pick-faces=6",
            "--base-time=1",
            "--pick-time=0.5",
            "--json",
            "--out",
            out);

    assertThat(run.json().get("orders").asInt()).isEqualTo(200);
    assertThat(Instances.digest(Instances.read(out))).isEqualTo(Instances.digest(expected));
  }

  @Test
  void moreSkusThanFacesExitWith2AndWriteNothing() {
    Run run = Run.of("generate", "week1", "--pick-faces=8", "--out", folder.resolve("out.json"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("183 SKUs", "168 pick faces");
    assertThat(folder).isEmptyDirectory();
  }
}
