/** Exact algorithms that need no solver. */
@NullMarked
package org.zoneroute.kernels;

import org.jspecify.annotations.NullMarked;
