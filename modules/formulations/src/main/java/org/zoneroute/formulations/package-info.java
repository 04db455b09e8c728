/** The order routing models, written once for every solver. */
@NullMarked
package org.zoneroute.formulations;

import org.jspecify.annotations.NullMarked;
