package org.zoneroute.solvers.cpsat.internal;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.PartialVariableAssignment;
import java.util.function.IntFunction;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Extremum;
import org.zoneroute.modelling.spi.Indicator;
import org.zoneroute.modelling.spi.IntegerModel;

/** Translates a scaled model into CP-SAT's protocol buffer. */
final class CpSatModel {
  private CpSatModel() {}

  static CpModelProto of(ModelArrays model, IntegerModel scaled) {
    CpModelProto.Builder proto = CpModelProto.newBuilder();
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    IntegerVariableProto domain = domain(0, 1);
    for (int j = 0; j < model.variableCount(); j++) {
      if (domain.getDomain(0) != scaled.lower(j) || domain.getDomain(1) != scaled.upper(j)) {
        domain = domain(scaled.lower(j), scaled.upper(j));
      }
      proto.addVariables(domain);
      if (scaled.cost(j) != 0) {
        objective.addVars(j).addCoeffs(scaled.cost(j));
      }
    }
    if (objective.getVarsCount() > 0) {
      // The offset matters to the relative gap.
      proto.setObjective(objective.setOffset(scaled.costOffset()));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      proto.addConstraints(linear(model, scaled, row, scaled.rowLower(row), scaled.rowUpper(row)));
    }
    for (Indicator indicator : model.indicators()) {
      IntegerModel.Limits limits = scaled.limits(indicator);
      // The negation of variable j is the literal -j - 1.
      int literal = indicator.value() ? indicator.variable() : -indicator.variable() - 1;
      proto.addConstraints(
          linear(model, scaled, indicator.row(), limits.lower(), limits.upper())
              .addEnforcementLiteral(literal));
    }
    model.extrema().forEach(extremum -> proto.addConstraints(linearMax(extremum)));
    PartialVariableAssignment.Builder hint = PartialVariableAssignment.newBuilder();
    for (int j : model.hinted()) {
      hint.addVars(j).addValues((long) model.hints()[j]);
    }
    if (hint.getVarsCount() > 0) {
      proto.setSolutionHint(hint);
    }
    return proto.build();
  }

  private static ConstraintProto.Builder linear(
      ModelArrays model, IntegerModel scaled, int row, long lower, long upper) {
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
      linear.addVars(model.columns()[term]).addCoeffs(scaled.coefficient(term));
    }
    // Crossed limits are the empty domain.
    if (lower <= upper) {
      linear.addDomain(lower).addDomain(upper);
    }
    return ConstraintProto.newBuilder().setLinear(linear);
  }

  /** A min is the max of the negated variables. */
  private static ConstraintProto.Builder linearMax(Extremum extremum) {
    IntFunction<LinearExpressionProto.Builder> term =
        j -> LinearExpressionProto.newBuilder().addVars(j).addCoeffs(extremum.isMax() ? 1 : -1);
    LinearArgumentProto.Builder max =
        LinearArgumentProto.newBuilder().setTarget(term.apply(extremum.result()));
    extremum.operands().forEach(j -> max.addExprs(term.apply(j)));
    return ConstraintProto.newBuilder().setLinMax(max);
  }

  private static IntegerVariableProto domain(long lower, long upper) {
    return IntegerVariableProto.newBuilder().addDomain(lower).addDomain(upper).build();
  }
}
