package org.zoneroute.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites named on the command line, or all of them. */
final class Benchmarks {
  private Benchmarks() {}

  private static Map<String, Suite> suites() {
    Map<String, Suite> suites = new LinkedHashMap<>();
    suites.put("weeks", SolveSuites::weeks);
    suites.put("references", SolveSuites::references);
    suites.put("scaling", SolveSuites::scaling);
    suites.put("hard", HardSuites::references);
    suites.put("hard-seeds", HardSuites::seeds);
    suites.put("speeds", HardSuites::speeds);
    suites.put("baseline", new BaselineSuite());
    suites.put("general", SolveSuites::general);
    suites.put("proofs", new ProofSuite());
    suites.put("box", BoxBenchmark::suite);
    suites.put("rhorp", new RhorpSuite());

    suites.put("staffing", StaffingSuite::routableLoads);
    suites.put("staffing-compact", StaffingSuite::compact);
    suites.put("staffing-solvers", StaffingSuite::otherSolvers);

    suites.put("model-load", new ModelLoadSuite());
    suites.put("solver-memory", new SolverMemorySuite());
    suites.put("random-models", new RandomModelsSuite());
    suites.put("isolation", new IsolationSuite());
    suites.put("lazy-rows", new LazyRowsSuite());

    suites.put("replay", new ReplaySuite());
    for (WeekKind kind : WeekKind.values()) {
      suites.put("priced-" + kind.label(), out -> ConveyorSuites.priced(kind, out));
      suites.put("sequence-" + kind.label(), out -> ConveyorSuites.sequenced(kind, out));
    }
    suites.put("priced-speed", ConveyorSpeedSuites::decisions);
    suites.put("sequence-speed", ConveyorSpeedSuites::sequencing);

    suites.put("rackplans", out -> RackplanSuites.references(out, false));
    suites.put("rackplans-20-moves", out -> RackplanSuites.references(out, true));
    suites.put("rackplans-large", RackplanSuites::large);
    suites.put("rackplans-joint", RackplanSuites::joint);
    suites.put("rackplans-later", RackplanSuites::later);

    return suites;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Suite> suites = suites();
    for (String name : args.length == 0 ? suites.keySet() : List.of(args)) {
      Suite suite = suites.get(name);
      if (suite == null) {
        System.err.println("There is no suite " + name + "; choose from " + suites.keySet());
        System.exit(2);
        return;
      }
      System.out.println("\n## " + name);
      suite.run(System.out);
    }
  }
}
