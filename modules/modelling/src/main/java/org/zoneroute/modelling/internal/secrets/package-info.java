/**
 * Keeps passwords and keys out of what people publish. Shared machinery for backends and
 * comparisons; not part of the public API.
 */
@NullMarked
package org.zoneroute.modelling.internal.secrets;

import org.jspecify.annotations.NullMarked;
