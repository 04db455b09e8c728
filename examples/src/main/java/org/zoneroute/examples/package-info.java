/** Short programs that use ZoneRoute as a library. */
@NullMarked
package org.zoneroute.examples;

import org.jspecify.annotations.NullMarked;
