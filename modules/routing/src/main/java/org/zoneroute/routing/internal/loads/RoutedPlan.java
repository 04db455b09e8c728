package org.zoneroute.routing.internal.loads;

import java.util.List;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Routing;

/** A solution of the user's model, and for each instance in it a checked routing that it fits. */
record RoutedPlan(SolveResult result, List<Routing> routings) {}
