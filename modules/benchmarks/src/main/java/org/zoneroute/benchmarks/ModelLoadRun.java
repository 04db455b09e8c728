package org.zoneroute.benchmarks;

import java.lang.ref.Reference;
import java.lang.reflect.Proxy;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.problem.Instance;

/** One build and load of ORP-apr. Prints the measure, the variables and the constraints. */
final class ModelLoadRun {
  private ModelLoadRun() {}

  /** Takes the instance, what to measure, and the solver. */
  public static void main(String[] arguments) {
    Instance instance = Instances.load(arguments[0]);
    String solver = arguments[2];
    Solvers.get(solver);
    long heap = usedHeap();
    long start = System.nanoTime();
    if (arguments[1].equals("direct")) {
      int[] size =
          solver.equals("cpsat") ? DirectOrpApr.cpSat(instance) : DirectOrpApr.scip(instance);
      finish((System.nanoTime() - start) / 1e9, size[0], size[1]);
    }
    Model model = new Model("orp-apr");
    OrpApr formulation = OrpApr.addTo(model, instance);
    if (arguments[1].equals("heap")) {
      try {
        finish((usedHeap() - heap) / 1e6, model.variableCount(), model.constraintCount());
      } finally {
        Reference.reachabilityFence(formulation);
      }
    }
    Runnable loaded =
        () ->
            finish(
                (System.nanoTime() - start) / 1e9, model.variableCount(), model.constraintCount());
    Solvers.of(watched(solver, loaded)).solve(model);
  }

  /** The real backend, with an action at the moment it has the model. */
  private static Backend watched(String name, Runnable loaded) {
    Backend backend =
        ServiceLoader.load(Backend.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    return intercept(
        Backend.class,
        backend,
        "solve",
        arguments ->
            backend.solve(
                intercept(
                    Job.class,
                    (Job) arguments[0],
                    "loaded",
                    none -> {
                      loaded.run();
                      return loaded;
                    })));
  }

  private static <T> T intercept(
      Class<T> type, T target, String name, Function<Object[], Object> instead) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals(name)
                    ? instead.apply(arguments)
                    : method.invoke(target, arguments)));
  }

  @SuppressWarnings("SystemExitOutsideMain") // Neither searching nor freeing is measured.
  private static void finish(double measure, int variables, int constraints) {
    System.out.println(measure + " " + variables + " " + constraints);
    System.exit(0);
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
