package org.zoneroute.modelling.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.modelling.Expression.sum;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;

class ModelFormatTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  @Test
  void writesLpAsAPersonWould() throws IOException {
    Model model = new Model("mix");
    Variable x = model.integer("x", 0, 10.5, "café crème");
    Variable y = model.binary("y");
    Variable z = model.continuous("z", -INFINITY, INFINITY);
    model.require("weight", x.times(0.1).minus(y).plus(z).between(1, 14));
    model.maximize(x.plus(y.times(2)).plus(3));
    assertThat(text(ModelFormat.LP, model))
        .isEqualTo(
            """
            \\ mix
            Maximize
             objective: + x(caf%C3%A9%20cr%C3%A8me) + 2 y + 3 offset
            Subject To
             weight#lo: + 0.1 x(caf%C3%A9%20cr%C3%A8me) - y + z >= 1
             weight#hi: + 0.1 x(caf%C3%A9%20cr%C3%A8me) - y + z <= 14
            Bounds
             0 <= x(caf%C3%A9%20cr%C3%A8me) <= 10
             z free
             offset = 1
            Binaries
             y
            Generals
             x(caf%C3%A9%20cr%C3%A8me)
            End
            """);
  }

  @Test
  void mpsReadsBackToTheLastBit() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 50; round++) {
      Model model = new Model("random");
      for (int j = 0; j < 6; j++) {
        double lower = new double[] {-INFINITY, -7, 0, 1}[random.nextInt(4)];
        double upper = new double[] {-2, 1, 4e9, INFINITY}[random.nextInt(4)];
        if (random.nextBoolean()) {
          model.integer("x", lower, upper);
        } else {
          model.continuous("x", lower, upper / 3);
        }
      }
      Function<Variable, Expression> term =
          x ->
              x.times(
                  random.nextInt(2)
                      * random.nextGaussian()
                      * Math.pow(10, random.nextInt(-12, 18)));
      model.require("r", sum(model.variables(), term).atMost(random.nextDouble()));
      model.require("r", sum(model.variables(), term).atLeast(-1e-7));
      model.require("r", sum(model.variables(), term).equalTo(0));
      model.maximize(sum(model.variables(), term));

      assertThat(reread(model).toArrays())
          .usingRecursiveComparison()
          .ignoringFields("model")
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(model.toArrays());
    }
  }

  @Test
  void namesStayDistinctShortAndHarmless() throws IOException {
    Model model = new Model("two\nlines");
    String stem = "n".repeat(80);
    List.of(
            "a b",
            "a b",
            "a%20b",
            "",
            "End",
            "1e5",
            "inf",
            "offset",
            stem + "1",
            stem + "2",
            "$\n*")
        .forEach(model::binary);
    model.minimize(Expression.of(1));
    assertThat(reread(model).variables())
        .map(Variable::name)
        .containsExactly(
            "a%20b",
            "a%20b#1",
            "a%2520b",
            "_",
            "_End",
            "_1e5",
            "_inf",
            "offset#7",
            stem + "#8",
            stem + "#9",
            "_%24%0A%2A",
            "offset");
  }

  @Test
  void goesByTheExtension() {
    assertThat(ModelFormat.of(Path.of("a.MPS.gz"))).contains(ModelFormat.MPS);
    assertThat(ModelFormat.of(Path.of("a.lp"))).contains(ModelFormat.LP);
    assertThat(ModelFormat.of(Path.of("help"))).isEmpty();
  }

  private Model reread(Model model) throws IOException {
    return ModelFiles.read(
        Files.writeString(folder.resolve("m.mps"), text(ModelFormat.MPS, model)));
  }

  private static String text(ModelFormat format, Model model) throws IOException {
    StringWriter out = new StringWriter();
    format.write(model, out);
    return out.toString();
  }
}
