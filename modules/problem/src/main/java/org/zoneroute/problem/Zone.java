package org.zoneroute.problem;

/**
 * A zone: one picker and their pick faces.
 *
 * @param index its position in {@link Instance#zones()}
 * @param id the user's name for it
 */
public record Zone(int index, String id) {
  @Override
  public String toString() {
    return id;
  }
}
