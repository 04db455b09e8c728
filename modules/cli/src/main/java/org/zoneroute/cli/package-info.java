/** The zoneroute command. */
@NullMarked
package org.zoneroute.cli;

import org.jspecify.annotations.NullMarked;
