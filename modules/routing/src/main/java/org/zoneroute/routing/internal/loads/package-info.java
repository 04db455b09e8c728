/**
 * The cutting planes behind {@link org.zoneroute.routing.RoutableLoads}, and the fitting of a
 * routing into capacities. Start at {@link LoadSolve}. Not part of the public API.
 */
@NullMarked
package org.zoneroute.routing.internal.loads;

import org.jspecify.annotations.NullMarked;
