/**
 * The reports of a solve, a rackplan and a replay. Shared machinery for the command line; not part
 * of the public API.
 */
@NullMarked
package org.zoneroute.report.internal.pages;

import org.jspecify.annotations.NullMarked;
