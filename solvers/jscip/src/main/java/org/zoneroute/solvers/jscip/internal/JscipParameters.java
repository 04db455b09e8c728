package org.zoneroute.solvers.jscip.internal;

import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.Job;

/**
 * Sets SCIP's parameters from text. JSCIPOpt cannot ask for a parameter's type, and SCIP prints an
 * error for each wrong guess, so the form of the value decides.
 */
final class JscipParameters {
  private final Job job;
  private final Scip scip;
  private final Scratch scratch;

  JscipParameters(Job job, Scip scip, Scratch scratch) {
    this.job = job;
    this.scip = scip;
    this.scratch = scratch;
  }

  /** Sets the common options, then the native ones, which override them. */
  void setAll() {
    // Otherwise SCIP takes Ctrl-C from the JVM.
    accept("misc/catchctrlc", false, scip.set("Bool", "misc/catchctrlc", 0L));
    setInt("randomization/randomseedshift", job.seed());
    setReal("limits/gap", job.options().gap());
    if (Double.isFinite(job.secondsLeft())) {
      setReal("limits/time", job.secondsLeft());
    }
    if (job.strict()) {
      setReal("numerics/feastol", 1e-9);
    }
    int hinted = job.model().hinted().length;
    if (hinted > 0 && hinted < job.model().variableCount()) {
      // By default SCIP ignores a start that leaves most variables open.
      setReal("heuristics/completesol/maxunknownrate", 1);
    }
    job.options().parameters().forEach((name, value) -> accept(name, value, setText(name, value)));
  }

  private void setInt(String name, int value) {
    accept(name, value, scip.set("Int", name, value));
  }

  private void setReal(String name, double value) {
    accept(name, value, scip.set("Real", name, value));
  }

  private String setText(String name, String value) {
    if (value.matches("(?i)true|false")) {
      return scip.set("Bool", name, Boolean.parseBoolean(value) ? 1L : 0L);
    }
    if (value.matches("[-+]?\\d{1,9}")) {
      return setWhole(name, value);
    }
    if (value.matches("[-+]?\\d{10,18}")) {
      // In a settings file, this would overflow an int parameter unnoticed.
      String code = scip.set("Longint", name, Long.parseLong(value));
      if (!code.equals("SCIP_PARAMETERWRONGTYPE")) {
        return code;
      }
    }
    if (value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return scip.set("Real", name, Double.parseDouble(value));
    }
    return value.length() == 1
        ? scip.set("Char", name, value.charAt(0))
        : scip.set("String", name, value);
  }

  /** A small whole number suits three types, and SCIP's reader of settings knows which. */
  private String setWhole(String name, String value) {
    if (!name.matches("[\\w.-]+(/[\\w.-]+)+")) {
      return "SCIP_PARAMETERUNKNOWN";
    }
    String code = scip.readParameters(scratch.write(name + " = " + value + "\n"));
    return scratch.logMentions("unknown parameter <" + name + ">") ? "SCIP_PARAMETERUNKNOWN" : code;
  }

  private void accept(String name, Object value, String code) {
    if (!code.equals(Scip.OKAY)) {
      String cause =
          code.equals("SCIP_PARAMETERUNKNOWN")
              ? "has no parameter " + name
              : "does not take the value " + value + " for " + name;
      throw new SolveRefusedException("jscip " + cause + ": see SCIP's list of parameters");
    }
    job.parameter(name, value);
  }
}
