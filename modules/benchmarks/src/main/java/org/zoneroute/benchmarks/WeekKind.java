package org.zoneroute.benchmarks;

import java.util.Locale;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;

/** The versions of the ten synthetic weeks on which plans are replayed. */
enum WeekKind {
  BUILT_IN,
  /** The fewest pick faces that leave a tenth as many spare as there are SKUs. */
  TIGHT,
  /** Orders from a menu of 45 recipes. */
  RECIPES,
  /** Zones of speeds from 0.8 to 1.6. */
  UNEQUAL;

  static final int WEEKS = 10;

  Instance week(int number) {
    Generator generator = Generator.of("week" + number);
    return switch (this) {
      case BUILT_IN -> generator.generate();
      case TIGHT -> generator.pickFaces(tightFaces(generator.generate())).generate();
      case RECIPES -> generator.recipes(45).generate();
      case UNEQUAL -> generator.speeds(0.8, 1.6).generate();
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static int tightFaces(Instance week) {
    return (int) Math.ceil(1.1 * week.skus().size() / week.zones().size());
  }
}
