package org.zoneroute.solvers.cpsat.internal;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.PartialVariableAssignment;
import org.zoneroute.modelling.ModelArrays;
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
      LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
      for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
        linear.addVars(model.columns()[term]).addCoeffs(scaled.coefficient(term));
      }
      linear.addDomain(scaled.rowLower(row)).addDomain(scaled.rowUpper(row));
      proto.addConstraints(ConstraintProto.newBuilder().setLinear(linear));
    }
    PartialVariableAssignment.Builder hint = PartialVariableAssignment.newBuilder();
    for (int j : model.hinted()) {
      hint.addVars(j).addValues((long) model.hints()[j]);
    }
    if (hint.getVarsCount() > 0) {
      proto.setSolutionHint(hint);
    }
    return proto.build();
  }

  private static IntegerVariableProto domain(long lower, long upper) {
    return IntegerVariableProto.newBuilder().addDomain(lower).addDomain(upper).build();
  }
}
