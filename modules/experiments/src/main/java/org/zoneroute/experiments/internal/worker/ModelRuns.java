package org.zoneroute.experiments.internal.worker;

import java.nio.file.Path;
import java.util.Map;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.ModelSettings;
import org.zoneroute.formulations.NamedModel;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.CsvCells;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;
import org.zoneroute.modelling.io.ModelFiles;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/** Runs whose solution is only the values of variables, which the modelling layer rechecks. */
final class ModelRuns {
  private ModelRuns() {}

  static Outcome mps(Run run, Path file) {
    if (!run.usesBackend()) {
      throw new SolveRefusedException(run.spec().solver() + " cannot take an MPS file");
    }
    Model model = ModelFiles.read(file);
    run.start();
    return solve(run, model);
  }

  static Outcome lowerBound(Run run, Instance instance) {
    NamedModel which = NamedModel.forLabel(run.spec().model());
    if (!run.usesBackend()) {
      return direct(run, instance, which);
    }
    // The least work is an input of the LB3 model, so finding it is not the solver's work.
    SolveOptions unhurried = SolveOptions.defaults().withThreads(run.spec().limits().threads());
    ModelSettings settings = ModelSettings.defaults().withForm(run.form());
    if (which == NamedModel.LB3) {
      settings =
          settings.withLeastWeightedWorkMillis(
              LowerBounds.of(instance, unhurried).leastWeightedWorkMillis());
    }
    run.start();
    return solve(run, which.build(instance, settings));
  }

  static Outcome allBounds(Run run, Instance instance) {
    run.start();
    LowerBounds bounds = LowerBounds.of(instance, run.options());
    run.stop();
    run.log(bounds);
    Map<String, Double> figures =
        Map.of("lb1", bounds.lb1(), "lb2", bounds.lb2(), "lb3", bounds.lb3(), "lb4", bounds.lb4());
    return run.measured(null, bounds.lb4(), figures, Map.of());
  }

  private static Outcome direct(Run run, Instance instance, NamedModel which) {
    run.start();
    LowerBounds bounds = LowerBounds.of(instance, run.options());
    run.stop();
    run.log(bounds);
    double value =
        which == NamedModel.LB1
            ? bounds.lb1()
            : which == NamedModel.LB2 ? bounds.lb2() : bounds.lb3();
    if (run.form() == Form.INTEGER) {
      long step = instance.timeStep();
      value = Seconds.of(step * (long) Math.ceil(value * 1000 / step * (1 - 1e-14)));
    }
    if (run.timeIsUp() || (which != NamedModel.LB1 && !bounds.visitsExact())) {
      StopReason reason = run.timeIsUp() ? StopReason.TIME_LIMIT : StopReason.WORK_LIMIT;
      return run.outcome(Status.UNKNOWN, reason, null, value, false);
    }
    return run.rechecked(value, value, StopReason.COMPLETED);
  }

  private static Outcome solve(Run run, Model model) {
    SolveResult result = run.solve(model);
    if (result.hasSolution()) {
      AtomicFile.writeText(
          run.solution(),
          out -> {
            out.write("variable,value\n");
            for (Variable variable : model.variables()) {
              double value = result.value(variable);
              if (value != 0) {
                out.write(CsvCells.encode(variable.name()) + "," + value + "\n");
              }
            }
          });
    }
    return run.outcome(
        result.status(),
        result.stoppedBy(),
        Run.nullable(result.objective()),
        Run.nullable(result.bound()),
        model.isMaximizing());
  }
}
