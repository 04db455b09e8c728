package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.zoneroute.modelling.Expression.sum;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;
import org.zoneroute.modelling.io.ModelFiles;
import org.zoneroute.modelling.io.ModelFormat;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/** Cbc and GLPK read what we write, and find the optimum that we do. */
class ExportedFilesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  static List<Arguments> readersAndFormats() {
    return Stream.of("cbc", "glpsol")
        .flatMap(reader -> Stream.of(ModelFormat.values()).map(f -> Arguments.of(reader, f)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("readersAndFormats")
  void everyModelKeepsItsOptimumDespiteAwkwardNames(String reader, ModelFormat format)
      throws Exception {
    for (Instance instance : Cases.instances(2)) {
      for (NamedModel name : NamedModel.values()) {
        Model model = name.build(instance, ModelSettings.defaults(), Enumeration::minZoneVisits);
        assertThat(optimum(reader, format, model))
            .as(model.name())
            .isCloseTo(Cases.optimum("highs", model).objective().orElseThrow(), within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readersAndFormats")
  void offsetsRangesAndEveryKindOfBoundMeanTheSame(String reader, ModelFormat format)
      throws Exception {
    Model model = new Model("all kinds");
    Variable free = model.continuous("free", -INFINITY, INFINITY);
    Variable open = model.integer("End", 0, INFINITY);
    Variable negative = model.integer("e1", -INFINITY, -2.5);
    Variable above = model.integer("", -4, INFINITY);
    Variable fixed = model.continuous("offset", 1.5, 1.5);
    Variable wide = model.continuous("x".repeat(300), 0, 3e15);
    model.continuous("x".repeat(300), -1, 1);
    model.require("objective", free.between(-2.25, 9));
    model.require("st", open.between(1, 7.5));
    model.require("st", wide.times(1e-3 / 3).atMost(1e-3));
    model.require("no limit", free.plus(open).between(-INFINITY, INFINITY));
    model.require("no terms", Expression.of(0).atMost(1));
    model.minimize(sum(free, above, fixed).minus(sum(open, negative, wide)).plus(100));
    assertThat(optimum(reader, format, model))
        .isCloseTo(-2.25 - 4 + 1.5 - (7 - 3 + 3) + 100, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("readersAndFormats")
  void aModelWithoutVariablesOrRowsIsStillAFile(String reader, ModelFormat format)
      throws Exception {
    Model model = new Model("");
    model.minimize(Expression.of(-3));
    assertThat(optimum(reader, format, model)).isEqualTo(-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbc", "glpsol"})
  void anLpFileCanMaximise(String reader) throws Exception {
    Model model = new Model("max");
    model.maximize(model.integer("x", 0, 4).plus(1));
    assertThat(optimum(reader, ModelFormat.LP, model)).isEqualTo(5);
  }

  @Test
  void ourReaderTakesTheFixedMpsThatGlpkWrites() throws Exception {
    Instance instance = Cases.instance(1);
    Model model = new Model("orp");
    OrpApr.addTo(model, instance);
    run("glpsol", "--lp", write(ModelFormat.LP, model), "--check", "--wmps", "fixed.mps");
    assertThat(Cases.optimum("cpsat", ModelFiles.read(folder.resolve("fixed.mps"))).objective())
        .hasValue(Seconds.of(Enumeration.makespan(instance)));
  }

  private double optimum(String reader, ModelFormat format, Model model) throws Exception {
    String file = write(format, model);
    Files.deleteIfExists(folder.resolve("solution"));
    String log =
        reader.equals("cbc")
            ? run("cbc", file, "solve", "solution", "solution")
            : run(
                "glpsol", format == ModelFormat.LP ? "--lp" : "--freemps", file, "-o", "solution");
    assertThat(log).doesNotContain("###", "warning", "Bad image");
    assertThat(folder.resolve("solution")).as(log).exists();
    String solution = Files.readString(folder.resolve("solution"));
    Matcher optimum =
        Pattern.compile("(?:Optimal - objective value|OPTIMAL\\s+Objective: +\\w+ =) (\\S+)")
            .matcher(solution);
    assertThat(optimum.find()).as(solution).isTrue();
    return Double.parseDouble(optimum.group(1));
  }

  private String write(ModelFormat format, Model model) throws IOException {
    String file = "model." + format.name().toLowerCase(Locale.ROOT);
    try (Writer out = Files.newBufferedWriter(folder.resolve(file), StandardCharsets.US_ASCII)) {
      format.write(model, out);
    }
    return file;
  }

  private String run(String... command) throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, command[0]))),
        command[0] + " is not installed");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    return log;
  }
}
