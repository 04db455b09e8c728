package org.zoneroute.experiments;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.zoneroute.problem.InvalidInputException;

/** Instances × solvers (or policies) × seeds, with the limits that every run shares. Immutable. */
public final class Experiment {
  private static final int MOST_SEEDS = 10_000;
  private static final int LEAST_MEMORY_MB = 128;
  private static final double LONGEST = 1e8;

  private final List<String> instances;
  private final List<Contender> contenders;
  private final boolean policies;
  private final String model;
  private final Map<String, String> options;
  private final List<Integer> seeds;
  private final double timeLimit;
  private final double grace;
  private final double gap;
  private final int threads;
  private final int memoryLimit;

  private Experiment(Builder builder) {
    instances = builder.instances;
    contenders = builder.contenders;
    policies = builder.policies;
    model = builder.model;
    options = Collections.unmodifiableMap(new TreeMap<>(builder.options));
    seeds = builder.seeds;
    timeLimit = builder.timeLimit;
    grace = builder.grace < 0 ? 10 + timeLimit / 4 : builder.grace;
    gap = builder.gap;
    threads = builder.threads;
    memoryLimit = builder.memoryLimit;
  }

  /** Starts an experiment. */
  public static Builder builder() {
    return new Builder();
  }

  /** Built-in and library names, and paths of instance files, MPS files, recipes and folders. */
  public List<String> instances() {
    return instances;
  }

  /** The solvers or policies. */
  public List<Contender> contenders() {
    return contenders;
  }

  /** Whether the contenders are policies, which run through the simulator. */
  public boolean comparesPolicies() {
    return policies;
  }

  /** The model that solvers get of each instance. An MPS file is its own model. */
  public String model() {
    return model;
  }

  /** The settings of the model or of the simulator. */
  public Map<String, String> options() {
    return options;
  }

  /** The seeds. */
  public List<Integer> seeds() {
    return seeds;
  }

  /** The seconds that a run has to build, load and solve. */
  public double timeLimit() {
    return timeLimit;
  }

  /** The seconds beyond the time limit after which a run's process is killed. */
  public double grace() {
    return grace;
  }

  /** The relative gap at which a run may stop, and counts as solved. */
  public double gap() {
    return gap;
  }

  /** The threads of a run. */
  public int threads() {
    return threads;
  }

  /** The cap on a run's resident memory, in MiB. */
  public int memoryLimit() {
    return memoryLimit;
  }

  /** Collects the settings. A bad one throws {@link InvalidInputException}. Not thread-safe. */
  public static final class Builder {
    private List<String> instances = List.of();
    private List<Contender> contenders = List.of();
    private boolean policies;
    private String model = "orp-apr";
    private final Map<String, String> options = new TreeMap<>();
    private List<Integer> seeds = List.of(1);
    private double timeLimit = 60;
    private double grace = -1;
    private double gap = 0.0001;
    private int threads = 1;
    private int memoryLimit = 4096;

    private Builder() {}

    /** Sets {@link Experiment#instances()}. */
    public Builder instances(List<String> instances) {
      this.instances = List.copyOf(instances);
      return this;
    }

    /** Compares these solvers, in place of any earlier solvers or policies. */
    public Builder solvers(List<Contender> solvers) {
      return contenders(solvers, false);
    }

    /** Compares these policies, in place of any earlier solvers or policies. */
    public Builder policies(List<Contender> policies) {
      return contenders(policies, true);
    }

    private Builder contenders(List<Contender> contenders, boolean policies) {
      Set<String> labels = new HashSet<>();
      for (Contender contender : contenders) {
        require(
            labels.add(contender.label()),
            "\"" + contender.label() + "\" is listed twice; give each its own label");
      }
      this.contenders = List.copyOf(contenders);
      this.policies = policies;
      return this;
    }

    /** Sets the model: orp-apr (the default), rhorp, box, rfcp, lb1, lb2, lb3 or joint. */
    public Builder model(String model) {
      this.model = model;
      return this;
    }

    /**
     * Sets {@code orders} for rhorp and box; or for policies {@code times}, {@code disturbance} or
     * a setting of the line.
     */
    public Builder option(String name, String value) {
      options.put(name, value);
      return this;
    }

    /** Uses the seeds 1 to {@code count}. The default is one seed. */
    public Builder seeds(int count) {
      require(count >= 1 && count <= MOST_SEEDS, count + " seeds; use 1 to " + MOST_SEEDS);
      return seeds(IntStream.rangeClosed(1, count).boxed().toList());
    }

    /** Uses these seeds. */
    public Builder seeds(List<Integer> seeds) {
      require(
          !seeds.isEmpty()
              && Set.copyOf(seeds).size() == seeds.size()
              && Collections.min(seeds) >= 0,
          "the seeds are " + seeds + "; list at least one, none twice and none negative");
      this.seeds = List.copyOf(seeds);
      return this;
    }

    /** Sets {@link Experiment#timeLimit()}, by default 60. */
    public Builder timeLimit(double seconds) {
      require(
          seconds > 0 && seconds <= LONGEST,
          "the time limit is " + seconds + "; give seconds above 0 and up to 1e8");
      timeLimit = seconds;
      return this;
    }

    /** Sets {@link Experiment#grace()}, by default 10 and a quarter of the time limit. */
    public Builder grace(double seconds) {
      require(
          seconds >= 0 && seconds <= LONGEST,
          "the grace is " + seconds + "; give seconds from 0 to 1e8");
      grace = seconds;
      return this;
    }

    /** Sets {@link Experiment#gap()}, by default 0.0001. */
    public Builder gap(double gap) {
      require(gap >= 0 && gap < 1, "the gap is " + gap + "; give a fraction from 0 to below 1");
      this.gap = gap;
      return this;
    }

    /** Sets {@link Experiment#threads()}, by default 1. */
    public Builder threads(int threads) {
      require(threads >= 1, threads + " threads; use at least 1");
      this.threads = threads;
      return this;
    }

    /** Sets {@link Experiment#memoryLimit()}, by default 4096. */
    public Builder memoryLimit(int mebibytes) {
      require(
          mebibytes >= LEAST_MEMORY_MB,
          "the memory limit is " + mebibytes + " MiB; allow at least " + LEAST_MEMORY_MB);
      memoryLimit = mebibytes;
      return this;
    }

    /** The experiment. Its names are looked up when it is run. */
    public Experiment build() {
      require(!instances.isEmpty(), "there is nothing to compare on; name at least one instance");
      require(!contenders.isEmpty(), "there is nothing to compare; name solvers or policies");
      return new Experiment(this);
    }

    private static void require(boolean holds, String otherwise) {
      if (!holds) {
        throw new InvalidInputException(otherwise);
      }
    }
  }
}
