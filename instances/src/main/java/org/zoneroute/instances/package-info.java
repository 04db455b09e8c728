/** Reads, writes, imports and generates instances. */
@NullMarked
package org.zoneroute.instances;

import org.jspecify.annotations.NullMarked;
