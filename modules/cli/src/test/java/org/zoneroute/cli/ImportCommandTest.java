package org.zoneroute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;

class ImportCommandTest {
  @TempDir Path folder;

  @Test
  void printsHowItReadTheFile() throws IOException {
    Run run = importing("Invoice;Item;Qty\n1;A;2\n1;B;-1\n", "--skip-invalid");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .contains("UTF-8", "semicolon", "\"Qty\" (column 3)", "1 used, 1 skipped", "line 3");
  }

  @Test
  void everyOptionReachesTheInstance() throws IOException {
    Run run =
        importing(
            "a:b:c:d\nx:1:A:1.000\ny:1:A:2\n",
            "--json",
            "--layout=lines",
            "--separator=:",
            "--header-row=1",
            "--order-column=a,2",
            "--sku-column=c",
            "--quantity-column=4",
            "--decimal-mark=comma",
            "--encoding=latin1",
            "--base-time=0.5",
            "--pick-time=3",
            "--name=mine",
            "--seed=4");

    JsonNode json = run.json();
    assertThat(Stream.of("orders", "skus", "units", "zones").map(key -> json.get(key).asInt()))
        .containsExactly(2, 1, 1002, 2);
    Instance instance = Instances.read(folder.resolve("out.json"));
    assertThat(instance.name()).isEqualTo("mine");
    assertThat(instance.work(0, 1, 1)).isEqualTo(3500);
  }

  @Test
  void readsStandardInput() {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("order,sku\n1,A\n".getBytes(UTF_8)));
    try {
      Run run =
          Run.of(
              "import",
              "-",
              "--zones=1",
              "--pick-faces=1",
              "--json",
              "--out",
              folder.resolve("out.json"));
      assertThat(run.json().get("units").asInt()).isOne();
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void badInputLeavesAnExistingOutputUntouched() throws IOException {
    Path out = Files.writeString(folder.resolve("out.json"), "old");

    Run run = importing("order,sku,qty\n1,A,2\n1,B,-1\n");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("orders.csv", "line 3", "--skip-invalid");
    assertThat(out).hasContent("old");
  }

  @Test
  void neverOverwritesItsInputNorGuessesARackplan() throws IOException {
    Path orders = Files.writeString(folder.resolve("orders.csv"), "order,sku\n1,A");

    assertThat(Run.of("import", orders, "--zones=1", "--pick-faces=1", "--out", orders).err())
        .contains("name another");
    assertThat(Run.of("import", orders, "--out", folder.resolve("out.json")).err())
        .contains("--rackplan", "--zones");
    assertThat(orders).hasContent("order,sku\n1,A");
  }

  private Run importing(String text, String... options) throws IOException {
    Path orders = Files.writeString(folder.resolve("orders.csv"), text);
    Stream<Object> always =
        Stream.of(
            "import", orders, "--zones=2", "--pick-faces=2", "--out", folder.resolve("out.json"));
    return Run.of(Stream.concat(always, Stream.of(options)).toArray());
  }
}
