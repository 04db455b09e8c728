/** What a solver's adapter implements. Start at {@link org.zoneroute.modelling.spi.Backend}. */
@NullMarked
package org.zoneroute.modelling.spi;

import org.jspecify.annotations.NullMarked;
