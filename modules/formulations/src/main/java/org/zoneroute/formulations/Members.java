package org.zoneroute.formulations;

import java.util.List;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * Finds a user's zone or SKU in a model's instance. One of another instance passes only if it has
 * the same id at the same position, as on two days of one warehouse.
 */
final class Members {
  private Members() {}

  static int index(Instance instance, Zone zone) {
    return index(instance, instance.zones(), zone, zone.index(), "zone");
  }

  static int index(Instance instance, Sku sku) {
    return index(instance, instance.skus(), sku, sku.index(), "SKU");
  }

  private static <T> int index(Instance instance, List<T> all, T one, int index, String kind) {
    if (index < 0 || index >= all.size() || !all.get(index).equals(one)) {
      throw new InvalidInputException(
          "%s \"%s\" at position %s is not a %s of %s; take it from the instance that the model was built on"
              .formatted(kind, one, index, kind, instance));
    }
    return index;
  }
}
