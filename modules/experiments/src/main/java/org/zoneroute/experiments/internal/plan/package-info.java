/** From an experiment to its list of runs. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.plan;

import org.jspecify.annotations.NullMarked;
