package org.zoneroute.instances;

import java.util.Optional;
import org.zoneroute.problem.Instance;

/**
 * An imported instance, and how its files were read. Immutable and thread-safe.
 *
 * @param instance the instance
 * @param orders how the order file was read
 * @param rackplan how the rackplan was read; empty if it was generated
 */
public record ImportResult(Instance instance, FileReading orders, Optional<FileReading> rackplan) {}
