/** One process a run, under a deadline and a memory cap. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.process;

import org.jspecify.annotations.NullMarked;
