/** Comparisons of solvers and policies, with statistics and a report. */
@NullMarked
package org.zoneroute.experiments;

import org.jspecify.annotations.NullMarked;
