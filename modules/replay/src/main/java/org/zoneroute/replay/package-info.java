/**
 * A discrete-event simulator of the conveyor, which shows what a policy's decisions do on the line.
 * Start at {@link org.zoneroute.replay.Replay}. Times are milliseconds unless a name says
 * otherwise.
 */
@NullMarked
package org.zoneroute.replay;

import org.jspecify.annotations.NullMarked;
