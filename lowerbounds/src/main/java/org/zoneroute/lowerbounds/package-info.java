/** The lower bounds LB1 to LB4, and their certificates. */
@NullMarked
package org.zoneroute.lowerbounds;

import org.jspecify.annotations.NullMarked;
