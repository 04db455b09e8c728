/**
 * Policies, which route boxes while the line runs.
 *
 * <p>{@link org.zoneroute.routing.policy.Policies} makes the built-in ones, and {@link
 * org.zoneroute.routing.policy.Policy} is the interface for your own. A {@link
 * org.zoneroute.routing.policy.Dispatcher} runs a policy on the events of a real or simulated line.
 * Zones and SKUs go by their index in the instance, and times are milliseconds.
 */
@NullMarked
package org.zoneroute.routing.policy;

import org.jspecify.annotations.NullMarked;
