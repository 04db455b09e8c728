/** The conveyor simulator. */
@NullMarked
package org.zoneroute.replay;

import org.jspecify.annotations.NullMarked;
