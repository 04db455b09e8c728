package org.zoneroute.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    header = "Generate a synthetic instance with the statistics of one of the paper's weeks.",
    description = {
      "A pick is a unit. The same options give the same instance on every machine.",
      "",
      "  zoneroute generate week1 --orders 5000 --pick-faces 10 --out tight.json",
      "  zoneroute generate week1 --recipes 45 --speeds 0.8,1.6 --out meals.json",
      ""
    })
final class GenerateCommand extends Subcommand {
  private static final Pattern RANGE = Pattern.compile("(\\d*\\.?\\d+), ?(\\d*\\.?\\d+)");

  @Parameters(paramLabel = "WEEK", description = "week1 ... week10: the source of every default.")
  private String week;

  @Mixin private InstanceOutput output;

  @Option(names = "--orders", paramLabel = "N", description = "Orders (default: 20000).")
  private @Nullable Integer orders;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1, as built in).")
  private @Nullable Long seed;

  @Option(names = "--mean-picks", paramLabel = "X", description = "Mean of the picks per order.")
  private @Nullable Double meanPicks;

  @Option(
      names = "--sd-picks",
      paramLabel = "X",
      description = "Standard deviation of the picks per order (default: scaled with the mean).")
  private @Nullable Double picksDeviation;

  @Option(names = "--skus", paramLabel = "N", description = "SKUs.")
  private @Nullable Integer skus;

  @Option(
      names = "--sd-sku-picks",
      paramLabel = "X",
      description = "Standard deviation of the picks per SKU (default: scaled with their mean).")
  private @Nullable Double skuDeviation;

  @Option(names = "--zones", paramLabel = "N", description = "Zones.")
  private @Nullable Integer zones;

  @Option(
      names = "--pick-faces",
      paramLabel = "P",
      description = "Pick faces of a zone; the fewer are spare, the tighter the rackplan.")
  private @Nullable Integer pickFaces;

  @Option(names = "--base-time", paramLabel = "S", description = "Seconds that a visit costs.")
  private @Nullable Double baseTime;

  @Option(names = "--pick-time", paramLabel = "S", description = "Seconds that a unit costs.")
  private @Nullable Double pickTime;

  @Option(
      names = "--speeds",
      paramLabel = "LOW,HIGH",
      description =
          "Spread the zones' speeds evenly over this range, such as 0.8,1.6. A zone's times are divided by its speed.")
  private @Nullable String speeds;

  @Option(
      names = "--recipes",
      paramLabel = "N",
      description =
          "Make each order from a few recipes out of a menu of N, such as 45 (default: independent SKUs).")
  private @Nullable Integer recipes;

  @Option(names = "--name", paramLabel = "TEXT", description = "The instance's name.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    Generator generator = Generator.of(week);
    Optional.ofNullable(orders).ifPresent(generator::orders);
    Optional.ofNullable(seed).ifPresent(generator::seed);
    Optional.ofNullable(meanPicks).ifPresent(generator::meanPicks);
    Optional.ofNullable(picksDeviation).ifPresent(generator::picksDeviation);
    Optional.ofNullable(skus).ifPresent(generator::skus);
    Optional.ofNullable(skuDeviation).ifPresent(generator::skuDeviation);
    Optional.ofNullable(zones).ifPresent(generator::zones);
    Optional.ofNullable(pickFaces).ifPresent(generator::pickFaces);
    Optional.ofNullable(baseTime).ifPresent(generator::baseTime);
    Optional.ofNullable(pickTime).ifPresent(generator::pickTime);
    Optional.ofNullable(name).ifPresent(generator::name);
    Optional.ofNullable(recipes).ifPresent(generator::recipes);
    if (speeds != null) {
      Matcher range = RANGE.matcher(speeds);
      if (!range.matches()) {
        throw usageError("--speeds is '" + speeds + "'; give two numbers, such as 0.8,1.6");
      }
      generator.speeds(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)));
    }
    output.check(this);
    Instance instance;
    try (Progress progress = progress("generating " + week)) {
      instance = generator.generate();
      progress.update("writing " + output.file());
      output.write(instance);
    }
    output.report(
        this,
        instance,
        new Json(),
        new TextTable().row("instance", instance.name() + " (synthetic)"));
    return DONE;
  }
}
