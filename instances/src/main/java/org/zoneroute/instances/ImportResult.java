package org.zoneroute.instances;

import java.util.List;
import java.util.Optional;
import org.zoneroute.problem.Instance;

/**
 * An imported instance, and how its files were read. Immutable and thread-safe.
 *
 * @param instance the instance
 * @param orders how the first order file was read, with the notes that concern all of them
 * @param rackplan how the rackplan was read; empty if it was generated
 */
public record ImportResult(Instance instance, FileReading orders, Optional<FileReading> rackplan) {
  /** How each order file was read, in the sequence given. */
  public List<FileReading> orderFiles() {
    return orders.rest().map(FileReading.Rest::orderFiles).orElse(List.of(orders));
  }

  /** How the {@linkplain OrderImport#zoneFile zone file} was read; empty without one. */
  public Optional<FileReading> zoneFile() {
    return orders.rest().flatMap(FileReading.Rest::zoneFile);
  }

  /** The ordered SKUs that the rackplan lacked. */
  public UnknownSkuCount unknownSkus() {
    return orders.rest().map(FileReading.Rest::unknownSkus).orElse(new UnknownSkuCount(0, 0, 0));
  }
}
