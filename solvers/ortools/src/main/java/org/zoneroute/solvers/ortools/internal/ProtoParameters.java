package org.zoneroute.solvers.ortools.internal;

import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import java.util.Locale;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.Job;

/** Native parameters for the solvers that take them as a protocol buffer. */
public final class ProtoParameters {
  private ProtoParameters() {}

  /** Merges the user's parameters over the common ones, and records all that are set. */
  public static void apply(String backend, Job job, Message.Builder parameters) {
    job.options()
        .parameters()
        .forEach(
            (name, value) -> {
              if (parameters.getDescriptorForType().findFieldByName(name) == null) {
                throw new SolveRefusedException(
                    backend
                        + " has no parameter '"
                        + name
                        + "': use a field of OR-Tools' "
                        + parameters.getDescriptorForType().getName());
              }
              if (!merge(name + ": " + value, parameters) && !mergeText(name, value, parameters)) {
                throw new SolveRefusedException(
                    backend
                        + " cannot set "
                        + name
                        + " to '"
                        + value
                        + "': it takes a value of type "
                        + parameters
                            .getDescriptorForType()
                            .findFieldByName(name)
                            .getJavaType()
                            .name()
                            .toLowerCase(Locale.ROOT));
              }
            });
    parameters.getAllFields().forEach((field, value) -> job.parameter(field.getName(), value));
  }

  /** Lets a string go without quotes. */
  private static boolean mergeText(String name, String value, Message.Builder parameters) {
    return merge(
        name + ": \"" + TextFormat.escapeDoubleQuotesAndBackslashes(value) + "\"", parameters);
  }

  private static boolean merge(String text, Message.Builder parameters) {
    try {
      TextFormat.merge(text, parameters);
      return true;
    } catch (TextFormat.ParseException e) {
      return false;
    }
  }
}
