/** The runner that comparisons and the study share. */
@NullMarked
package org.zoneroute.experiments.internal.resume;

import org.jspecify.annotations.NullMarked;
