package org.zoneroute.solvers.glop.internal;

import com.google.ortools.glop.GlopParameters;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.protobuf.TextFormat;
import java.util.List;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;
import org.zoneroute.solvers.ortools.internal.ProtoParameters;

/** One run of GLOP. */
final class GlopRun {
  private GlopRun() {}

  static Outcome solve(Job job) {
    MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      String error = solver.loadModelFromProto(proto(job.model()));
      if (!error.isEmpty()) {
        throw new SolveRefusedException("glop rejects the model: " + error);
      }
      GlopParameters parameters = parameters(job);
      if (!solver.setSolverSpecificParametersAsString(
          TextFormat.printer().printToString(parameters))) {
        throw new SolveRefusedException(
            "glop rejects the parameters " + job.options().parameters());
      }
      job.loaded();
      long start = System.nanoTime();
      MPSolver.ResultStatus status = job.interruptibly(solver::solve, solver::interruptSolve);
      boolean late = (System.nanoTime() - start) / 1e9 >= 0.9 * parameters.getMaxTimeInSeconds();
      return outcome(solver, status, stop(job, status, late));
    } finally {
      solver.delete();
    }
  }

  private static Outcome outcome(MPSolver solver, MPSolver.ResultStatus status, Ending stop) {
    return switch (status) {
      case OPTIMAL -> {
        MPSolutionResponse response = solver.createSolutionResponseProto();
        // Its bestBound() means nothing; an optimal basis is its own proof.
        yield Outcome.of(Ending.SOLVED)
            .withValues(unboxed(response.getVariableValueList()))
            .withDuals(unboxed(response.getDualValueList()))
            .withBound(response.getObjectiveValue());
      }
      case FEASIBLE ->
          Outcome.of(stop)
              .withValues(unboxed(solver.createSolutionResponseProto().getVariableValueList()));
      // It calls some unbounded models infeasible.
      case INFEASIBLE, UNBOUNDED -> Outcome.of(Ending.UNBOUNDED_OR_INFEASIBLE);
      case MODEL_INVALID ->
          throw new SolveRefusedException("glop rejects the model or a parameter");
      default -> Outcome.of(stop);
    };
  }

  /** GLOP does not say which limit it met. */
  private static Ending stop(Job job, MPSolver.ResultStatus status, boolean late) {
    if (job.shouldStop()) {
      return Ending.INTERRUPTED;
    }
    if (status == MPSolver.ResultStatus.ABNORMAL) {
      return late ? Ending.TIME_LIMIT : Ending.NUMERICAL;
    }
    boolean onlyTime =
        job.options().parameters().isEmpty() && job.options().timeLimit().isPresent();
    return late || onlyTime ? Ending.TIME_LIMIT : Ending.WORK_LIMIT;
  }

  private static GlopParameters parameters(Job job) {
    GlopParameters.Builder parameters = GlopParameters.newBuilder().setRandomSeed(job.seed());
    if (job.options().timeLimit().isPresent()) {
      parameters.setMaxTimeInSeconds(job.secondsLeft());
    }
    if (job.strict()) {
      parameters.setPrimalFeasibilityTolerance(1e-10).setUsePreprocessing(false);
    }
    ProtoParameters.apply("glop", job, parameters);
    return parameters.build();
  }

  private static MPModelProto proto(ModelArrays model) {
    MPModelProto.Builder proto =
        MPModelProto.newBuilder()
            .setMaximize(model.isMaximizing())
            .setObjectiveOffset(model.offset());
    for (int j = 0; j < model.variableCount(); j++) {
      proto.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(model.lower()[j])
              .setUpperBound(model.upper()[j])
              .setObjectiveCoefficient(model.objective()[j]));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder()
              .setLowerBound(model.rowLower()[row])
              .setUpperBound(model.rowUpper()[row]);
      for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
        constraint.addVarIndex(model.columns()[term]).addCoefficient(model.coefficients()[term]);
      }
      proto.addConstraint(constraint);
    }
    return proto.build();
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
