package org.zoneroute.instances;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zoneroute.problem.InvalidInputException;

/**
 * A meal-kit menu, and orders from it. An order is a few different recipes, with a unit of each of
 * their SKUs, so SKUs go together. Single extra units bring the orders up to their mean size.
 */
final class Menu {
  private static final int FEWEST_INGREDIENTS = 3;
  private static final int MOST_INGREDIENTS = 5;
  private static final double MEAN_INGREDIENTS = (FEWEST_INGREDIENTS + MOST_INGREDIENTS) / 2.0;

  /** The extra units that an order should have, such as a drink or a dessert. */
  private static final int EXTRAS = 1;

  /** The mean weight in a draw. Weights are whole numbers, so this sets how fine they are. */
  private static final int MEAN_WEIGHT = 1000;

  private final SplitMix random;
  private final int skus;
  private final int[][] recipes;
  private final long[] recipeWeights;

  /**
   * Draws the recipes. Popular SKUs are in many, and the k-th recipe is ordered in proportion to 1
   * / sqrt(k), so that every menu has favourites.
   *
   * @param skuVariation the deviation of the SKUs' popularity, relative to its mean
   */
  Menu(int recipeCount, int skus, double skuVariation, SplitMix random) {
    this.random = random;
    this.skus = skus;
    long[] skuWeights = SkuDemand.of(skus, (long) MEAN_WEIGHT * skus, skuVariation * MEAN_WEIGHT);
    Arrays.parallelPrefix(skuWeights, Long::sum);
    recipes = new int[recipeCount][];
    recipeWeights = new long[recipeCount];
    long total = 0;
    for (int recipe = 0; recipe < recipeCount; recipe++) {
      int ingredients = Math.min(skus, between(FEWEST_INGREDIENTS, MOST_INGREDIENTS));
      recipes[recipe] = drawDistinct(skuWeights, ingredients);
      total += Math.round(MEAN_WEIGHT / Math.sqrt(recipe + 1));
      recipeWeights[recipe] = total;
    }
  }

  /** For each order, the SKU of each of its units. 13 picks make two to four recipes an order. */
  int[][] orders(int count, double meanPicks) {
    if (meanPicks < MEAN_INGREDIENTS) {
      throw new InvalidInputException(
          "orders of %s picks on average are smaller than a recipe; use a mean of at least %s"
              .formatted(meanPicks, MEAN_INGREDIENTS));
    }
    int fewestPlusMost = (int) Math.round(2 * (meanPicks - EXTRAS) / MEAN_INGREDIENTS);
    int fewest = Math.max(1, fewestPlusMost / 2 - 1);
    int most = fewestPlusMost - fewest;
    if (most > recipes.length) {
      throw new InvalidInputException(
          "orders of %s picks on average have up to %s recipes, but the menu has %s; use more recipes"
              .formatted(meanPicks, most, recipes.length));
    }
    int[][] orders = new int[count][];
    long missing = Math.round(count * meanPicks);
    for (int order = 0; order < count; order++) {
      orders[order] =
          Arrays.stream(drawDistinct(recipeWeights, between(fewest, most)))
              .flatMap(recipe -> Arrays.stream(recipes[recipe]))
              .toArray();
      missing -= orders[order].length;
    }
    for (; missing > 0; missing--) {
      int order = random.nextInt(count);
      orders[order] = Arrays.copyOf(orders[order], orders[order].length + 1);
      orders[order][orders[order].length - 1] = random.nextInt(skus);
    }
    return orders;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** Different indices, each drawn in proportion to its step in the running sum of weights. */
  private int[] drawDistinct(long[] runningWeights, int count) {
    int total = (int) runningWeights[runningWeights.length - 1];
    return IntStream.generate(() -> Arrays.binarySearch(runningWeights, random.nextInt(total) + 1))
        .map(found -> found < 0 ? -found - 1 : found)
        .distinct()
        .limit(count)
        .toArray();
  }
}
