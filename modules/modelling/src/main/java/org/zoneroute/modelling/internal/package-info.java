/** The layer between solvers and their backends. Not part of the public API. */
@NullMarked
package org.zoneroute.modelling.internal;

import org.jspecify.annotations.NullMarked;
