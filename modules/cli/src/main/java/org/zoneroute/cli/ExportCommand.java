package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.AoraBox;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.ModelSettings;
import org.zoneroute.formulations.NamedModel;
import org.zoneroute.formulations.RhorpSubproblem;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.KeepFiles;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.io.ModelFormat;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.RackplanLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    header = "Write one of an instance's models as an MPS or LP file.",
    description = "Times in the objective are seconds. Names are percent-encoded.",
    footer = {"%nExample:", "  zoneroute export week1 --model rhorp --out window.mps"})
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "INSTANCE", description = INSTANCE_HELP)
  String source;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A .mps or .lp file, packed if .gz follows; - for standard output.")
  Path file;

  @Option(
      names = "--format",
      paramLabel = "mps|lp",
      description = "The format, for a name that does not tell (standard output: mps).")
  @Nullable String formatName;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "orp-apr (default), rhorp, box, min-visits, gousto, rfcp, lb1, lb2, lb3 or joint.")
  String modelName = NamedModel.ORP_APR.label();

  @Option(
      names = "--order",
      paramLabel = "ID",
      description =
          "The order of box, min-visits or gousto, or rhorp's first (default: the first).")
  @Nullable String orderId;

  @Option(names = "--window", paramLabel = "N", description = "The orders of rhorp (default: 300).")
  int window = RhorpSubproblem.DEFAULT_WINDOW;

  @Option(names = "--visit-weight", paramLabel = "A", description = "A of box (default: 10).")
  double visitWeight = AoraBox.DEFAULT_VISIT_WEIGHT;

  @Option(
      names = "--max-moves",
      paramLabel = "K",
      description = "The faces that joint may give another SKU (default: all).")
  @Nullable Integer maxMoves;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "The faces that joint must keep or may not have, as for rackplan --optimize.")
  @Nullable Path keepFile;

  @Option(
      names = "--integer",
      description =
          "Use integer variables only. A lower bound is then rounded up to the time step, and the"
              + " objective of rfcp is a rank.")
  boolean integer;

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  @Override
  public Integer call() throws IOException {
    NamedModel named = NamedModel.forLabel(modelName);
    ModelSettings settings = settings(named);
    ModelFormat format = format();
    boolean outTaken = OutputFiles.check(source, file);
    if (keepFile != null) {
      OutputFiles.check(keepFile.toString(), file);
    }
    Model model;
    try (Progress progress = progress("reading " + source)) {
      Instance instance = Instances.load(source);
      progress.update("building " + named.label());
      if (named == NamedModel.LB3) {
        settings =
            settings.withLeastWeightedWorkMillis(
                LowerBounds.of(instance).leastWeightedWorkMillis());
      }
      model = named.build(instance, settings.withLimits(limits(instance)));
      progress.update("writing " + file);
      AtomicFile.writeText(file, out -> format.write(model, out));
    }
    if (json) {
      new Json()
          .put("model", named.label())
          .put("variables", model.variableCount())
          .put("constraints", model.constraintCount())
          .put("nonZeros", model.nonZeroCount())
          .print(outTaken ? err() : out());
    } else {
      new TextTable()
          .row("model", named.label())
          .row("variables", model.variableCount())
          .row("constraints", model.constraintCount())
          .row("non-zeros", model.nonZeroCount())
          .row("written to", file + " (" + format + ")")
          .print(outTaken ? err() : out());
    }
    return DONE;
  }

  private ModelSettings settings(NamedModel named) {
    onlyFor(
        "--order",
        named,
        NamedModel.RHORP,
        NamedModel.BOX,
        NamedModel.MIN_VISITS,
        NamedModel.GOUSTO);
    onlyFor("--window", named, NamedModel.RHORP);
    onlyFor("--visit-weight", named, NamedModel.BOX);
    onlyFor("--max-moves", named, NamedModel.JOINT);
    onlyFor("--keep", named, NamedModel.JOINT);
    ModelSettings settings =
        ModelSettings.defaults()
            .withForm(integer ? Form.INTEGER : Form.CONTINUOUS)
            .withWindow(window)
            .withVisitWeight(visitWeight);
    return orderId == null ? settings : settings.withOrder(orderId);
  }

  private RackplanLimits limits(Instance instance) {
    RackplanLimits limits =
        keepFile == null ? RackplanLimits.none() : KeepFiles.read(keepFile, instance);
    return maxMoves == null ? limits : limits.withMaxMoves(maxMoves);
  }

  private void onlyFor(String option, NamedModel named, NamedModel... takers) {
    if (given(option) && !List.of(takers).contains(named)) {
      throw usageError(
          "%s does not apply to %s; drop it, or use --model %s"
              .formatted(
                  option,
                  named.label(),
                  Stream.of(takers).map(NamedModel::label).collect(Collectors.joining("|"))));
    }
  }

  private ModelFormat format() {
    Optional<ModelFormat> byName = ModelFormat.of(file);
    if (formatName == null) {
      return AtomicFile.isStandardOutput(file)
          ? ModelFormat.MPS
          : byName.orElseThrow(
              () -> usageError(file + " names no format; end it in .mps or .lp, or give --format"));
    }
    ModelFormat asked =
        Stream.of(ModelFormat.values())
            .filter(format -> format.name().equalsIgnoreCase(formatName))
            .findAny()
            .orElseThrow(() -> usageError("unknown format \"" + formatName + "\"; use mps or lp"));
    if (byName.orElse(asked) != asked) {
      throw usageError("--format " + formatName + " contradicts the name " + file + "; drop it");
    }
    return asked;
  }
}
