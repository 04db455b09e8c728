package org.zoneroute.modelling.spi;

import java.io.Serializable;

/**
 * Limits that hold for a row only while a binary variable has a value. The row's own limits are
 * infinite.
 *
 * @param row the row whose terms are limited
 * @param variable the binary variable
 * @param value true if the limits hold at 1, false if at 0
 * @param lower the lower limit, which may be negative infinity
 * @param upper the upper limit, which may be infinity
 */
public record Indicator(int row, int variable, boolean value, double lower, double upper)
    implements Serializable {}
