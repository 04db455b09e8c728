package org.zoneroute.experiments;

import com.sun.jna.Memory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;

/** A solver that goes wrong in the way that its parameter {@code fault} names. */
public final class FaultyBackend implements Backend {
  private static final int CHUNK = 16 << 20;
  private static final int CHUNKS = 40;

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String description() {
    return "Fails on request";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public String load() {
    return "1.0";
  }

  @Override
  public Outcome solve(Job job) {
    job.log("faulty was here\n");
    List<Object> held = new ArrayList<>();
    switch (job.options().parameters().getOrDefault("fault", "none")) {
      case "exit" -> Runtime.getRuntime().halt(42);
      case "throw" -> throw new IllegalStateException("a bug in the solver");
      case "hang" -> hang();
      case "heap" -> {
        while (held.size() < CHUNKS) {
          held.add(new byte[10 * CHUNK]);
        }
      }
      case "native" -> {
        while (held.size() < CHUNKS) {
          Memory block = new Memory(CHUNK);
          block.clear();
          held.add(block);
        }
        hang();
      }
      case "once" -> {
        // The first attempt leaves its process id and hangs; a later one ends.
        Path note = Path.of(job.options().parameters().get("note"));
        if (!note.toFile().exists()) {
          AtomicFile.writeString(note, Long.toString(ProcessHandle.current().pid()));
          hang();
        }
      }
      case "bound" -> {
        return Outcome.of(Outcome.Ending.TIME_LIMIT).withBound(14);
      }
      default -> {}
    }
    return Outcome.of(Outcome.Ending.WORK_LIMIT);
  }

  /** Ignores limits and interrupts, yet cannot outlive a failed test for long. */
  private static void hang() {
    for (int tenths = 0; tenths < 1200; tenths++) {
      Thread.interrupted();
      LockSupport.parkNanos(100_000_000);
    }
  }
}
