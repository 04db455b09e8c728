package org.zoneroute.instances;

/**
 * The ordered SKUs that an import's rackplan lacked, and that were {@linkplain
 * OrderImport#unknownSkus dropped or placed}.
 *
 * @param skus how many there were
 * @param lines the order lines that ask for them
 * @param shareOfLines those lines as a fraction of all, dropped ones included
 */
public record UnknownSkuCount(int skus, long lines, double shareOfLines) {}
