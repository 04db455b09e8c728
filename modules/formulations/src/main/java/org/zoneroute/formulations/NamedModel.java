package org.zoneroute.formulations;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.zoneroute.modelling.Model;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Seconds;

/** The models by the names that the command line uses. Thread-safe. */
public enum NamedModel {
  /** {@link OrpApr}. */
  ORP_APR,
  /** {@link RhorpSubproblem} for one window of orders, on the instance's initial loads. */
  RHORP,
  /** {@link AoraBox} for one order, with W_i = 1 + the zone's initial load in seconds. */
  BOX,
  /** {@link MinimumVisits} for one order. */
  MIN_VISITS,
  /** {@link GoustoCover} for one order, with the weights of {@link #BOX}. */
  GOUSTO,
  /** {@link Rfcp} for the instance's own zones and {@linkplain Rfcp#zoneSizesOf pick faces}. */
  RFCP,
  /** {@link Lb1}. */
  LB1,
  /** {@link Lb2}. */
  LB2,
  /** {@link Lb3}. */
  LB3,
  /** {@link JointRackplan}. */
  JOINT;

  /** The name on the command line, such as {@code orp-apr}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The model with this label, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static NamedModel forLabel(String label) {
    for (NamedModel model : values()) {
      if (model.label().equalsIgnoreCase(label)) {
        return model;
      }
    }
    String labels = Stream.of(values()).map(NamedModel::label).collect(Collectors.joining(", "));
    throw new InvalidInputException("unknown model \"" + label + "\"; use one of " + labels);
  }

  /** Whether the {@link Form} matters. The other models have integer variables only. */
  public boolean hasForms() {
    return this == RFCP || this == LB1 || this == LB2 || this == LB3;
  }

  /**
   * Builds this model of an instance. LB3 needs {@link ModelSettings#withLeastWeightedWorkMillis}.
   *
   * @throws InvalidInputException if a setting is missing or does not suit the instance, or the
   *     model would not fit in the heap
   */
  public Model build(Instance instance, ModelSettings settings) {
    return build(
        instance,
        settings,
        same -> {
          throw new InvalidInputException(
              "lb3 needs the least weighted work; set it with withLeastWeightedWorkMillis");
        });
  }

  /**
   * As {@link #build(Instance, ModelSettings)}, where LB3 of equal zones may follow from V.
   *
   * @param minZoneVisits works out V, the sum of each order's minimum visits; only LB3 calls it,
   *     unless the settings have the least weighted work
   * @throws InvalidInputException if a setting does not suit the instance, or the model would not
   *     fit in the heap
   */
  public Model build(
      Instance instance, ModelSettings settings, ToLongFunction<Instance> minZoneVisits) {
    Model model = new Model(instance.name() + "-" + label());
    Form form = settings.form();
    switch (this) {
      case ORP_APR -> OrpApr.addTo(model, instance);
      case RHORP ->
          RhorpSubproblem.addTo(
              model,
              instance,
              settings.position(instance),
              settings.window(),
              instance.initialLoads());
      case BOX ->
          AoraBox.addTo(model, box(instance, settings), weights(instance), settings.visitWeight());
      case MIN_VISITS -> MinimumVisits.addTo(model, box(instance, settings));
      case GOUSTO -> GoustoCover.addTo(model, box(instance, settings), weights(instance));
      case RFCP -> Rfcp.addTo(model, instance, Rfcp.zoneSizesOf(instance), form);
      case LB1 -> Lb1.addTo(model, instance, form);
      case LB2 -> Lb2.addTo(model, instance, form);
      case LB3 ->
          settings
              .leastWeightedWork()
              .ifPresentOrElse(
                  work -> Lb3.addWeightedTo(model, instance, work, form),
                  () -> Lb3.addTo(model, instance, minZoneVisits.applyAsLong(instance), form));
      case JOINT -> JointRackplan.addTo(model, instance, settings.limits());
    }
    return model;
  }

  private static OrderLines box(Instance instance, ModelSettings settings) {
    if (instance.orders().isEmpty()) {
      throw new InvalidInputException(
          instance.name() + " has no orders, so there is no box to model; add one");
    }
    return OrderLines.of(instance, instance.orders().get(settings.position(instance)));
  }

  private static double[] weights(Instance instance) {
    return Arrays.stream(instance.initialLoads())
        .mapToDouble(load -> Seconds.of(1000 + load))
        .toArray();
  }
}
