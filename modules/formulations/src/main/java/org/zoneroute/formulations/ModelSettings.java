package org.zoneroute.formulations;

import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;

/** What a {@link NamedModel} needs beyond the instance. Immutable and thread-safe. */
public final class ModelSettings {
  private final Form form;
  private final @Nullable String orderId;
  private final int window;
  private final double visitWeight;

  private ModelSettings(Form form, @Nullable String orderId, int window, double visitWeight) {
    this.form = form;
    this.orderId = orderId;
    this.window = window;
    this.visitWeight = visitWeight;
  }

  /** The continuous form, the first order, and the paper's N and A. */
  public static ModelSettings defaults() {
    return new ModelSettings(
        Form.CONTINUOUS, null, RhorpSubproblem.DEFAULT_WINDOW, AoraBox.DEFAULT_VISIT_WEIGHT);
  }

  /** Sets the form of RFCP and the lower bounds. */
  public ModelSettings withForm(Form form) {
    return new ModelSettings(form, orderId, window, visitWeight);
  }

  /** Sets the order of a model of one box, which is also the first of RHORP's window. */
  public ModelSettings withOrder(String orderId) {
    return new ModelSettings(form, orderId, window, visitWeight);
  }

  /** Sets RHORP's N. */
  public ModelSettings withWindow(int window) {
    return new ModelSettings(form, orderId, window, visitWeight);
  }

  /** Sets AORA's A. */
  public ModelSettings withVisitWeight(double visitWeight) {
    return new ModelSettings(form, orderId, window, visitWeight);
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
