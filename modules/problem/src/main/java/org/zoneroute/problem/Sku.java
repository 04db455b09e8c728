package org.zoneroute.problem;

/**
 * A stock keeping unit.
 *
 * @param index its position in {@link Instance#skus()}
 * @param id the user's name for it
 */
public record Sku(int index, String id) {
  @Override
  public String toString() {
    return id;
  }
}
