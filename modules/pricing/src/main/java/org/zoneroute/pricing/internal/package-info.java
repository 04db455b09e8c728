/**
 * The pricing engine: boxes at zone prices, passes over the orders, and the price search with its
 * master LP. Shared machinery for the modules above it, and no part of the public API.
 */
@NullMarked
package org.zoneroute.pricing.internal;

import org.jspecify.annotations.NullMarked;
