package org.zoneroute.modelling.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveRefusedException;

/**
 * The formats in which a model can be written. Thread-safe.
 *
 * <p>Files are plain ASCII and keep to what solvers agree on. {@code x[a b,é]} is named {@code
 * x(a%20b,%C3%A9)}, and a repeated or very long name ends in {@code #} and its position. The
 * objective's constant is the coefficient of a variable {@code offset}, fixed at 1. A row with two
 * limits becomes two rows, and one with none is left out, as is the warm start.
 */
public enum ModelFormat {
  /** Free MPS. A maximised objective needs an OBJSENSE section, which not every solver reads. */
  MPS,
  /** CPLEX's LP format. */
  LP;

  /**
   * Returns the format that a file's extension names, before any {@code .gz}, in any letter case.
   */
  public static Optional<ModelFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(format -> name.endsWith("." + format) || name.endsWith("." + format + ".GZ"))
        .findFirst();
  }

  /**
   * Writes a model, in many small pieces: give a buffered writer. It is left open. Indicator
   * constraints, max and min are written as {@link Model#linearized()} has them.
   *
   * @throws SolveRefusedException before anything is written, if the file would be another problem:
   *     for lazy or outer constraints, several objectives, or a big M that no bound gives
   */
  public void write(Model model, Writer out) throws IOException {
    if (model.hasLazyConstraints()) {
      throw new SolveRefusedException(
          "A file cannot hold the lazy constraints of " + model + ": write it before you add them");
    }
    if (model.hasOuterConstraints()) {
      throw new SolveRefusedException(
          "A file cannot hold the constraints of %s that need a method of their own, such as routable loads: write it before you add them"
              .formatted(model));
    }
    if (model.objectives().size() > 1) {
      throw new SolveRefusedException(
          "A file holds one objective, but %s has %d: write a copy, after minimize or maximize on it"
              .formatted(model, model.objectives().size()));
    }
    boolean linear =
        IntStream.range(0, model.constraintCount())
            .allMatch(row -> model.constraint(row).isLinear());
    PortableModel portable = new PortableModel((linear ? model : model.linearized()).toArrays());
    switch (this) {
      case MPS -> new MpsWriter(portable, out).write();
      case LP -> new LpWriter(portable, out).write();
    }
  }
}
