package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.zoneroute.modelling.internal.process.Jvm;

/** Of the backend's solutions, (2, 1) is the best that is feasible, until it ends with (3, 0). */
@Timeout(120)
class IsolationTest {
  private static final SolveOptions ISOLATED = SolveOptions.defaults().withIsolation(true);

  private static SolveResult solve(String then, SolveOptions options) {
    Model model = new Model("cover");
    Variable x = model.integer("x", 0, 10);
    Variable y = model.integer("y", 0, 10, "$1");
    model.require("cover", x.plus(y).atLeast(3));
    model.minimize(x.times(4).plus(y.times(6)));
    return Solvers.of(new UnrulyBackend()).solve(model, options.withParameter("then", then));
  }

  private static SolveOptions cancelledInMidSearch() {
    Cancellation stop = new Cancellation();
    return ISOLATED.withCancellation(stop).withLog(line -> stop.cancel());
  }

  @AfterEach
  void noProcessIsLeft() {
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void logAndProgressArriveAndSecretsStayOffTheCommandLine() {
    List<String> log = new ArrayList<>();
    List<TracePoint> points = new ArrayList<>();
    SolveOptions options =
        ISOLATED
            .withLog(log::add)
            .withListener(points::add)
            .withParameters(Map.of("password", "open-sesame"));

    SolveResult result = solve("finish", options);

    assertThat(result).hasToString("unruly: optimal (completed), objective 12, bound 12");
    assertThat(Long.parseLong(result.solverVersion())).isNotEqualTo(ProcessHandle.current().pid());
    assertThat(log).containsExactly("searching");
    assertThat(points).map(point -> point.objective().orElse(0)).containsExactly(0.0, 14.0, 12.0);
    assertThat(result.parameters().get("command")).doesNotContain("open-sesame");
    assertThat(Path.of(result.parameters().get("folder"))).doesNotExist();
  }

  @Test
  void aCrashLeavesTheBestCheckedSolutionAndItsCause() {
    assertThat(solve("abort", ISOLATED))
        .hasToString(
            "unruly: feasible (crashed), objective 14; unruly crashed: SIGSEGV (0xb) in C [libhighs.so+0x85]");
  }

  @Test
  void aSolverThatDoesNotStopIsKilled() {
    assertThat(solve("hang", cancelledInMidSearch()))
        .hasToString(
            "unruly: feasible (cancelled), objective 14, bound 6; unruly did not stop when asked to, so its process was ended");
  }

  @Test
  void anInterruptCancelsAndStaysPending() {
    Thread caller = Thread.currentThread();

    SolveResult result = solve("wait", ISOLATED.withLog(line -> caller.interrupt()));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.hasSolution()).isTrue();
  }

  @Test
  void aRefusalNamesTheVariableAndTheRow() {
    assertThatThrownBy(() -> solve("refuse", ISOLATED))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessage("y[$1] in cover");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theSolverDiesWithAKilledCaller() throws Exception {
    Process caller = new ProcessBuilder(Jvm.command(List.of(), Caller.class)).start();
    try (BufferedReader out = caller.inputReader()) {
      assertThat(out.readLine()).isEqualTo("searching");
      ProcessHandle solver = caller.children().findFirst().orElseThrow();

      caller.destroyForcibly().waitFor();

      // A process that has ended but was not yet collected has no command.
      while (solver.info().command().isPresent()) {
        Thread.sleep(20);
      }
      assertThat(solver.info().command()).isEmpty();
    } finally {
      caller.destroyForcibly().waitFor();
    }
  }

  /** As under {@code mvn exec:java}, where the JVM's class path holds only a launcher. */
  @Test
  void findsClassesThatAreNotOnTheClassPath() throws Exception {
    URL[] folders = {origin(Model.class), origin(UnrulyBackend.class)};
    String classPath = System.setProperty("java.class.path", "launcher.jar");
    try (URLClassLoader application =
        new URLClassLoader(folders, ClassLoader.getPlatformClassLoader())) {
      Object result =
          application.loadClass(Caller.class.getName()).getMethod("finish").invoke(null);

      assertThat(result.toString()).startsWith("unruly: optimal");
    } finally {
      System.setProperty("java.class.path", classPath);
    }
  }

  private static URL origin(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** An application that solves isolated. */
  public static final class Caller {
    public static void main(String[] args) {
      solve("hang", ISOLATED.withLog(System.out::println));
    }

    public static SolveResult finish() {
      return solve("finish", ISOLATED);
    }
  }
}
