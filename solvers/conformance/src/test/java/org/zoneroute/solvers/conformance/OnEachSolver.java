package org.zoneroute.solvers.conformance;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.zoneroute.modelling.Capability;

/**
 * Runs a test on each solver that has the capabilities it needs. A solver that cannot run here is
 * skipped with the reason. The system property zoneroute.solvers picks solvers by name.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@Timeout(60)
@ExtendWith(EachSolver.class)
@interface OnEachSolver {
  Capability[] value() default {};

  Capability[] without() default {};
}
