package org.zoneroute.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * While open, the first Ctrl-C or SIGTERM asks the work to stop, so that the command can still
 * write what it has. A second one ends the process as usual.
 *
 * <p>A shutdown hook could not let the command choose its exit code, so this uses {@code
 * sun.misc.Signal}, by reflection because javac's warning about that class cannot be suppressed.
 */
final class Interruption implements AutoCloseable {
  private final Runnable stop;
  private final Map<String, Object> replaced = new HashMap<>();

  private Interruption(Runnable stop) {
    this.stop = stop;
  }

  /** Starts to listen. */
  static Interruption runs(Runnable stop) {
    Interruption interruption = new Interruption(stop);
    interruption.listen();
    return interruption;
  }

  private synchronized void listen() {
    Runnable caught =
        () -> {
          close();
          stop.run();
        };
    try {
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(caught);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              Class.forName("sun.misc.SignalHandler"),
              MethodHandles.dropArguments(run, 0, Object.class));
      for (String name : List.of("INT", "TERM")) {
        replaced.put(name, handle(name, handler));
      }
    } catch (ReflectiveOperationException unsupported) {
      // Under -Xrs, or without the module jdk.unsupported, Ctrl-C simply ends the process.
      close();
    }
  }

  private static Object handle(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    return signal
        .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }

  @Override
  public synchronized void close() {
    try {
      for (Map.Entry<String, Object> entry : replaced.entrySet()) {
        handle(entry.getKey(), entry.getValue());
      }
      replaced.clear();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot restore a signal handler", e);
    }
  }
}
