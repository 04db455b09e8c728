package org.zoneroute.modelling.spi;

import java.io.Serializable;
import java.util.List;

/**
 * A variable that equals the largest, or the smallest, of other variables.
 *
 * @param result the variable that is defined
 * @param operands the others, at least one
 * @param isMax whether it is the largest
 */
public record Extremum(int result, List<Integer> operands, boolean isMax) implements Serializable {
  /** Copies the operands. */
  public Extremum {
    operands = List.copyOf(operands);
  }
}
