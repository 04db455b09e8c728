package org.zoneroute.formulations;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.RackplanLimits;

/** What a {@link NamedModel} needs beyond the instance. Immutable and thread-safe. */
public final class ModelSettings {
  private final Form form;
  private final @Nullable String orderId;
  private final int window;
  private final double visitWeight;
  private final RackplanLimits limits;
  private final OptionalLong leastWeightedWork;

  private ModelSettings(
      Form form,
      @Nullable String orderId,
      int window,
      double visitWeight,
      RackplanLimits limits,
      OptionalLong leastWeightedWork) {
    this.form = form;
    this.orderId = orderId;
    this.window = window;
    this.visitWeight = visitWeight;
    this.limits = limits;
    this.leastWeightedWork = leastWeightedWork;
  }

  /** The continuous form, the first order, and the paper's N and A. */
  public static ModelSettings defaults() {
    return new ModelSettings(
        Form.CONTINUOUS,
        null,
        RhorpSubproblem.DEFAULT_WINDOW,
        AoraBox.DEFAULT_VISIT_WEIGHT,
        RackplanLimits.none(),
        OptionalLong.empty());
  }

  /** Sets the form of RFCP and the lower bounds. */
  public ModelSettings withForm(Form form) {
    return new ModelSettings(form, orderId, window, visitWeight, limits, leastWeightedWork);
  }

  /** Sets the order of a model of one box, which is also the first of RHORP's window. */
  public ModelSettings withOrder(String orderId) {
    return new ModelSettings(form, orderId, window, visitWeight, limits, leastWeightedWork);
  }

  /** Sets RHORP's N. */
  public ModelSettings withWindow(int window) {
    return new ModelSettings(form, orderId, window, visitWeight, limits, leastWeightedWork);
  }

  /** Sets AORA's A. */
  public ModelSettings withVisitWeight(double visitWeight) {
    return new ModelSettings(form, orderId, window, visitWeight, limits, leastWeightedWork);
  }

  /** Sets what the joint model's rackplan must respect. */
  public ModelSettings withLimits(RackplanLimits limits) {
    return new ModelSettings(form, orderId, window, visitWeight, limits, leastWeightedWork);
  }

  /** Sets what {@link Lb3#addWeightedTo} takes, which LB3 needs where the zones' times differ. */
  public ModelSettings withLeastWeightedWorkMillis(long millis) {
    return new ModelSettings(form, orderId, window, visitWeight, limits, OptionalLong.of(millis));
  }

  RackplanLimits limits() {
    return limits;
  }

  OptionalLong leastWeightedWork() {
    return leastWeightedWork;
  }

  Form form() {
    return form;
  }

  int window() {
    return window;
  }

  double visitWeight() {
    return visitWeight;
  }

  /** Where the chosen order stands in an instance. */
  int position(Instance instance) {
    if (orderId == null) {
      return 0;
    }
    int position = instance.orders().stream().map(Order::id).toList().indexOf(orderId);
    if (position < 0) {
      throw new InvalidInputException(
          instance.name() + " has no order \"" + orderId + "\"; give the id of one of its orders");
    }
    return position;
  }
}
