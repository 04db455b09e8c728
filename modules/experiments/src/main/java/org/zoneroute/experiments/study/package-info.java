/** The paper's study of the policies, rerun on synthetic weeks. */
@NullMarked
package org.zoneroute.experiments.study;

import org.jspecify.annotations.NullMarked;
