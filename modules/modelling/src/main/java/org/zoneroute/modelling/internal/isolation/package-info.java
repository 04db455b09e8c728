/**
 * Runs a backend in a process of its own. Only the backend goes there: the model's checks, the
 * clock and the best solution stay in the caller's process, and so survive a crash. Not API.
 */
@NullMarked
package org.zoneroute.modelling.internal.isolation;

import org.jspecify.annotations.NullMarked;
