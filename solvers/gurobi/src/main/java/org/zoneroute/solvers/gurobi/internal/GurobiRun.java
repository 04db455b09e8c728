package org.zoneroute.solvers.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Objects;
import java.util.Optional;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.internal.secrets.Secrets;
import org.zoneroute.modelling.spi.Extremum;
import org.zoneroute.modelling.spi.Indicator;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** One solve. This is the part of the adapter that cannot run without a licence. */
final class GurobiRun {
  private final Job job;
  private final ModelArrays model;
  private final GurobiProblem problem;
  private final GRBModel gurobi;
  private final GRBVar[] variables;
  private final GRBConstr[] constraints;

  private GurobiRun(Job job, GRBModel gurobi) throws GRBException {
    this.job = job;
    this.gurobi = gurobi;
    model = job.model();
    problem = new GurobiProblem(model);
    variables =
        gurobi.addVars(problem.lower, problem.upper, model.objective(), problem.types, null);
    constraints = new GRBConstr[problem.sides.size()];
  }

  static Outcome solve(Job job) {
    try (GurobiEnvironment environment = new GurobiEnvironment()) {
      environment.configure(job);
      environment.env.start();
      GRBModel gurobi = new GRBModel(environment.env);
      try {
        GurobiRun run = new GurobiRun(job, gurobi);
        return run.load() ? run.search() : Outcome.of(Ending.INTERRUPTED);
      } finally {
        gurobi.dispose();
      }
    } catch (GRBException e) {
      throw GurobiEnvironment.explain(e, job.options().parameters());
    }
  }

  /** Returns false if the solve was stopped meanwhile. */
  private boolean load() throws GRBException {
    gurobi.set(GRB.IntAttr.ModelSense, model.isMaximizing() ? GRB.MAXIMIZE : GRB.MINIMIZE);
    gurobi.set(GRB.DoubleAttr.ObjCon, model.offset());
    gurobi.update();
    for (int at = 0; at < constraints.length; at++) {
      if (at % 4096 == 0 && job.shouldStop()) {
        return false;
      }
      GurobiProblem.Side side = problem.sides.get(at);
      constraints[at] = gurobi.addConstr(terms(side.row()), side.sense(), side.limit(), "");
    }
    addGeneralConstraints();
    if (model.hasIntegers() && model.hinted().length > 0) {
      gurobi.set(GRB.DoubleAttr.Start, variables, problem.start);
    }
    gurobi.update();
    job.loaded();
    return true;
  }

  private void addGeneralConstraints() throws GRBException {
    for (Indicator indicator : model.indicators()) {
      GRBVar binary = variables[indicator.variable()];
      int value = indicator.value() ? 1 : 0;
      for (GurobiProblem.Side side :
          GurobiProblem.sidesOf(indicator.row(), indicator.lower(), indicator.upper())) {
        gurobi.addGenConstrIndicator(
            binary, value, terms(side.row()), side.sense(), side.limit(), "");
      }
    }
    for (Extremum extremum : model.extrema()) {
      GRBVar result = variables[extremum.result()];
      GRBVar[] operands =
          extremum.operands().stream().map(j -> variables[j]).toArray(GRBVar[]::new);
      // Each takes a constant as one more operand, which an infinite one never decides.
      if (extremum.isMax()) {
        gurobi.addGenConstrMax(result, operands, -GRB.INFINITY, "");
      } else {
        gurobi.addGenConstrMin(result, operands, GRB.INFINITY, "");
      }
    }
  }

  private GRBLinExpr terms(int row) {
    GRBLinExpr terms = new GRBLinExpr();
    for (int k = model.rowStarts()[row]; k < model.rowStarts()[row + 1]; k++) {
      terms.addTerm(model.coefficients()[k], variables[model.columns()[k]]);
    }
    return terms;
  }

  private Outcome search() throws GRBException {
    double seconds = job.secondsLeft();
    if (seconds < gurobi.get(GRB.DoubleParam.TimeLimit)) {
      gurobi.set(GRB.DoubleParam.TimeLimit, seconds);
      job.parameter("TimeLimit", seconds);
    }
    gurobi.setCallback(new Progress());
    Optional<GRBException> failure = job.interruptibly(this::optimize, gurobi::terminate);
    if (failure.isPresent()) {
      throw failure.get();
    }
    Ending ending = GurobiProblem.ending(gurobi.get(GRB.IntAttr.Status));
    Outcome outcome = Outcome.of(ending);
    if (gurobi.get(GRB.IntAttr.SolCount) > 0) {
      outcome = outcome.withValues(gurobi.get(GRB.DoubleAttr.X, variables));
    }
    // To Gurobi, a max of real variables makes a model an integer one too.
    if (model.hasIntegers() || !model.extrema().isEmpty()) {
      return outcome.withBound(bound());
    }
    if (ending != Ending.SOLVED) {
      return outcome;
    }
    if (job.options().duals()) {
      double[] pi =
          constraints.length == 0 ? new double[0] : gurobi.get(GRB.DoubleAttr.Pi, constraints);
      outcome = outcome.withDuals(problem.duals(pi));
    }
    return outcome.withBound(gurobi.get(GRB.DoubleAttr.ObjVal));
  }

  private Optional<GRBException> optimize() {
    try {
      gurobi.optimize();
      return Optional.empty();
    } catch (GRBException e) {
      return Optional.of(e);
    }
  }

  private double bound() throws GRBException {
    try {
      return gurobi.get(GRB.DoubleAttr.ObjBound);
    } catch (GRBException e) {
      if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
        return Double.NaN;
      }
      throw e;
    }
  }

  /** Passes on the log, incumbents and bounds. Gurobi's 1e100 for none is none to the job too. */
  private final class Progress extends GRBCallback {
    @Override
    protected void callback() {
      try {
        if (where == GRB.Callback.MESSAGE && job.wantsLog()) {
          String line = Objects.toString(getStringInfo(GRB.Callback.MSG_STRING), "");
          job.log(Secrets.scrub(line, job.options().parameters()));
        } else if (where == GRB.Callback.MIP) {
          job.bound(getDoubleInfo(GRB.Callback.MIP_OBJBND));
        } else if (where == GRB.Callback.MIPSOL) {
          if (job.wantsSolutions()) {
            job.solution(getSolution(variables));
          }
          job.incumbent(getDoubleInfo(GRB.Callback.MIPSOL_OBJ));
        }
      } catch (GRBException e) {
        job.warn("gurobi's progress is incomplete: " + e.getMessage());
      }
    }
  }
}
