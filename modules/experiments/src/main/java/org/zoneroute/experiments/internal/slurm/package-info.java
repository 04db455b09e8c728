/** Runs as Slurm job arrays. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.slurm;

import org.jspecify.annotations.NullMarked;
