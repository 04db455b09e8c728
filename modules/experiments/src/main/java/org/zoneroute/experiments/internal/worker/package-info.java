/** What happens inside a run's own process. Not API. */
@NullMarked
package org.zoneroute.experiments.internal.worker;

import org.jspecify.annotations.NullMarked;
