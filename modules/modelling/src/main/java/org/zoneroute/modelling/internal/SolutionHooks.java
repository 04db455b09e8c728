package org.zoneroute.modelling.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.spi.LazyRows;

/**
 * How lazy constraints follow one solve. Each hook gets rechecked solutions only, and never throws.
 *
 * @param solutions gets a copy of each solution, the warm start and the final one included
 * @param lazyRows is for a backend that takes lazy rows in mid-search
 */
public record SolutionHooks(@Nullable Consumer<double[]> solutions, @Nullable LazyRows lazyRows) {
  public static final SolutionHooks NONE = new SolutionHooks(null, null);
}
