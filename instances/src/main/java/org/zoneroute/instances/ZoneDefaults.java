package org.zoneroute.instances;

import org.jspecify.annotations.Nullable;

/**
 * The values of an imported zone that the zone file does not give.
 *
 * @param baseSeconds BT
 * @param pickSeconds PT
 * @param pickFaces P; null for no limit
 */
record ZoneDefaults(double baseSeconds, double pickSeconds, @Nullable Integer pickFaces) {}
