/** The machinery of the bounds, shared with the decomposition. No part of the public API. */
@NullMarked
package org.zoneroute.lowerbounds.internal;

import org.jspecify.annotations.NullMarked;
