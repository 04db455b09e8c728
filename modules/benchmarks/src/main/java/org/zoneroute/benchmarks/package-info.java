/** Speed and memory benchmarks. */
@NullMarked
package org.zoneroute.benchmarks;

import org.jspecify.annotations.NullMarked;
