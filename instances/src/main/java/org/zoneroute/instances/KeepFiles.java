package org.zoneroute.instances;

import java.nio.file.Path;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.tables.KeepFile;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.RackplanLimits;

/** Reads which faces a new rackplan must keep, and which it may not have. Thread-safe. */
public final class KeepFiles {
  private KeepFiles() {}

  /**
   * Reads a table, as text or .xlsx, with the columns {@code zone}, {@code sku} and {@code rule}. A
   * rule is {@code keep}, {@code forbid}, or {@code only}, which forbids the SKU in every zone that
   * no such row names. Without that column, every row is {@code keep}. With {@code keep}, a {@code
   * *} for the zone or the SKU stands for all that the instance's rackplan has.
   *
   * @throws InvalidInputException with the file, the place and the cause
   */
  public static RackplanLimits read(Path file, Instance instance) {
    return Input.read(file, input -> KeepFile.read(input, instance));
  }
}
