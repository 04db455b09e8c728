/** The output folder: what a run is, what it found, and how both are kept. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
