package org.zoneroute.slotting;

import java.util.Optional;

/**
 * What to do at one pick face, by ids. At least one of the SKUs is present.
 *
 * @param zone the face's zone
 * @param out the SKU to take off the face; none if the face is empty
 * @param in the SKU to put on it; none if the face is only emptied, which counts as no move
 */
public record Move(String zone, Optional<String> out, Optional<String> in) {}
