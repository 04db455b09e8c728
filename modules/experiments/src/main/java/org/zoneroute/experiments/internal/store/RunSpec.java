package org.zoneroute.experiments.internal.store;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.zoneroute.modelling.internal.secrets.Secrets;

/**
 * Everything that can change a run's result. Labels are left out, so that changing one repeats no
 * work.
 *
 * @param input the instance's copy in the store, which is named after the hash of its bytes
 * @param digest the instance's digest
 * @param model a model's name, {@link #MPS}, {@link #REPLAY} or {@link #BOUNDS}
 * @param options the settings of the model or the simulator
 * @param solver a backend, one of our algorithms, or a policy
 * @param version the solver's version
 * @param release the version of ZoneRoute
 * @param parameters the solver's own parameters, with the values of {@linkplain Credentials secret
 *     ones} hidden
 * @param seed the seed
 * @param limits what the run may use
 */
public record RunSpec(
    String input,
    String digest,
    String model,
    Map<String, String> options,
    String solver,
    String version,
    String release,
    Map<String, String> parameters,
    int seed,
    Limits limits)
    implements Serializable {

  /** The model of an instance that is an MPS file. */
  public static final String MPS = "mps";

  /** The model of a policy's run. */
  public static final String REPLAY = "replay";

  /** The model of the run that finds LB1 to LB4 for the report. It is not a row. */
  public static final String BOUNDS = "bounds";

  /**
   * What a run may use.
   *
   * @param timeLimit the seconds for building, loading and solving
   * @param deadline the seconds after which the process is killed
   * @param gap the relative gap at which to stop
   * @param threads the solver's threads
   * @param memoryMb the cap on resident memory, in MiB
   */
  public record Limits(double timeLimit, double deadline, double gap, int threads, int memoryMb)
      implements Serializable {}

  public RunSpec {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** This run as it is planned. Release 7a0456c stored runs with their secrets in plain text. */
  public RunSpec withSecretsHidden() {
    return new RunSpec(
        input,
        digest,
        model,
        options,
        solver,
        version,
        release,
        Secrets.hide(parameters),
        seed,
        limits);
  }

  /** The name under which the run is stored. */
  public String key() {
    byte[] digest = sha256().digest(Json.text(this).getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().formatHex(digest, 0, 10);
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
