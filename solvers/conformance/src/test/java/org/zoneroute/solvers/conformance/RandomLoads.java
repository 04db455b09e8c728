package org.zoneroute.solvers.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;

/** Jobs that each suit two machines, and the least largest load by enumeration. */
final class RandomLoads {
  private static final int MACHINES = 4;
  private static final int JOBS = 8;

  private final long[] initial;
  private final long[] sizes;
  private final int[] first;
  private final int[] second;

  /** Draws jobs of up to the given size. */
  RandomLoads(long seed, long magnitude) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    initial = random.longs(MACHINES, 0, 3 * magnitude).toArray();
    sizes = random.longs(JOBS, 1, magnitude).toArray();
    first = random.ints(JOBS, 0, MACHINES).toArray();
    second = Arrays.stream(first).map(m -> (m + random.nextInt(1, MACHINES)) % MACHINES).toArray();
  }

  Model model() {
    Model model = new Model("loads");
    List<Expression.Builder> loads = Stream.generate(Expression::builder).limit(MACHINES).toList();
    for (int job = 0; job < JOBS; job++) {
      Variable moved = model.binary("moved", job);
      double size = (double) sizes[job];
      loads.get(first[job]).add(size).add(-size, moved);
      loads.get(second[job]).add(size, moved);
    }
    Variable largest = model.integer("largest", 0, (double) largestLoad(0));
    for (int machine = 0; machine < MACHINES; machine++) {
      Expression load = loads.get(machine).add((double) initial[machine]).build();
      model.require("load", machine, load.atMost(largest));
    }
    model.minimize(largest);
    return model;
  }

  long optimum() {
    return IntStream.range(0, 1 << JOBS).mapToLong(this::largestLoad).min().orElseThrow();
  }

  private long largestLoad(int moved) {
    long[] loads = initial.clone();
    for (int job = 0; job < JOBS; job++) {
      loads[(moved >> job & 1) == 0 ? first[job] : second[job]] += sizes[job];
    }
    return Arrays.stream(loads).max().orElseThrow();
  }
}
