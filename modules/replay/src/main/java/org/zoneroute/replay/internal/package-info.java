/** The study behind {@code zoneroute study}. Not part of the API. */
@NullMarked
package org.zoneroute.replay.internal;

import org.jspecify.annotations.NullMarked;
