package org.zoneroute.experiments.internal.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.store.Folders;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.library.Library;
import org.zoneroute.instances.library.Recipe;
import org.zoneroute.modelling.io.ModelFiles;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Seconds;

/** Finds an experiment's instances, and copies each into the store. */
public final class Inputs {
  private static final String LIBRARY = "library";
  private static final String MPS_ENDING = "(?i)\\.mps(\\.gz)?$";

  /**
   * An instance in the store.
   *
   * @param source the name or path that it came from
   * @param name its own name
   * @param file the name of its copy
   * @param digest its digest; for an MPS file, the SHA-256 of its bytes
   * @param bestKnown its recipe's best known makespan in seconds
   */
  record Input(
      String source, String name, String file, String digest, @Nullable Double bestKnown) {}

  private Inputs() {}

  /** Whether this is a built-in or library name, and so never a path. */
  public static boolean isName(String source) {
    return Instances.builtInNames().contains(source)
        || source.equals(LIBRARY)
        || (source.startsWith(LIBRARY + "/")
            && Library.names().contains(source.substring(LIBRARY.length() + 1)));
  }

  static boolean isMps(String source) {
    return !source.replaceFirst(MPS_ENDING, "").equals(source);
  }

  /** One source an instance: the library and folders give way to what they hold. */
  static List<String> expand(List<String> sources) throws IOException {
    List<String> expanded = new ArrayList<>();
    for (String source : sources) {
      if (source.equals(LIBRARY)) {
        Library.names().forEach(name -> expanded.add(LIBRARY + "/" + name));
      } else if (isName(source) || source.equals("-")) {
        expanded.add(source);
      } else if (Files.isDirectory(Path.of(source))) {
        expanded.addAll(instancesIn(Path.of(source)));
      } else if (Files.exists(Path.of(source))) {
        expanded.add(source);
      } else {
        throw new InvalidInputException(
            "%s: no such file, folder or built-in instance; give a path, example, week1 ... week10, library, or library/NAME with one of %s"
                .formatted(source, String.join(", ", Library.names())));
      }
    }
    return expanded;
  }

  private static List<String> instancesIn(Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    for (Path file : Folders.list(folder)) {
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
      if (name.matches("(?s)[^.].*\\.(json|mps)(\\.gz)?")
          && Files.isRegularFile(file)
          && !isOtherFormat(file)) {
        files.add(file.toString());
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException(
          folder + " holds no .json or .mps file; name a folder that does");
    }
    return files;
  }

  private static boolean isOtherFormat(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1)
          .matches("(?s).*\"format\"\\s*:\\s*\"zoneroute-(certificate|experiment|results)\".*");
    }
  }

  /** Reads an instance, shows it to a check, and stores its copy. */
  static Input copy(String source, Store store, Consumer<Instance> check) throws IOException {
    Path copy = store.begin(store.partial()).resolve("input");
    if (isMps(source)) {
      Files.copy(Path.of(source), copy);
      String hash = hash(copy);
      if (Files.notExists(store.input(hash + ".mps"))) {
        ModelFiles.read(Path.of(source));
      }
      String name = Path.of(source).getFileName().toString().replaceFirst(MPS_ENDING, "");
      return new Input(source, name, keep(copy, hash + ".mps", store), hash, null);
    }
    Recipe recipe = recipe(source);
    Instance instance = recipe == null ? Instances.load(source) : recipe.generate();
    try {
      check.accept(instance);
    } catch (InvalidInputException e) {
      throw e.at(source);
    }
    // The digest leaves out the pick faces and the line, which RFCP and replays depend on.
    Instances.write(instance, copy);
    String file = keep(copy, hash(copy) + ".json", store);
    Double bestKnown =
        recipe == null || recipe.bestKnown().isEmpty()
            ? null
            : Seconds.of(recipe.bestKnown().getAsLong());
    return new Input(source, instance.name(), file, Instances.digest(instance), bestKnown);
  }

  private static @Nullable Recipe recipe(String source) {
    if (isName(source)) {
      return source.startsWith(LIBRARY)
          ? Library.recipe(source.substring(LIBRARY.length() + 1))
          : null;
    }
    return source.endsWith(Recipe.ENDING) ? Recipe.read(Path.of(source)) : null;
  }

  private static String keep(Path copy, String name, Store store) throws IOException {
    Path target = store.input(name);
    Files.createDirectories(target.resolveSibling(""));
    // Replacing a sound copy could disturb a Slurm task that is reading it.
    if (Files.notExists(target) || Files.mismatch(copy, target) >= 0) {
      Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
    }
    return name;
  }

  private static String hash(Path file) throws IOException {
    MessageDigest sha = RunSpec.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), sha)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(sha.digest());
  }
}
