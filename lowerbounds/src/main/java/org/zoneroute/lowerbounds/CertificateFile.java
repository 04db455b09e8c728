package org.zoneroute.lowerbounds;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.internal.Encoding;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.JsonCursor;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Seconds;

/** The certificate's file format. */
final class CertificateFile {
  private static final String FORMAT = "zoneroute-certificate";
  private static final int VERSION = 1;
  private static final List<String> REQUIRED =
      List.of("format", "version", "digest", "lowerBound", "prices");

  private final List<Long> prices = new ArrayList<>();
  private String instanceName = "";
  private String digest = "";
  private long bound;

  private CertificateFile() {}

  static void write(Certificate certificate, Path file) {
    AtomicFile.writeText(file, out -> write(certificate, out));
  }

  private static void write(Certificate certificate, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    json.writeStringField("instance", certificate.instanceName());
    json.writeStringField("digest", certificate.digest());
    json.writeFieldName("lowerBound");
    json.writeNumber(Seconds.format(certificate.bound()));
    json.writeFieldName("prices");
    long[] prices = certificate.prices();
    json.writeArray(prices, 0, prices.length);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  static Certificate read(Path file) {
    CertificateFile read = new CertificateFile();
    return Input.read(
        file,
        input -> {
          JsonCursor.read(Encoding.of(input, null).open(input), "certificate", read::members);
          long[] prices = read.prices.stream().mapToLong(Long::longValue).toArray();
          return new Certificate(read.instanceName, read.digest, prices, read.bound);
        });
  }

  private void members(JsonCursor json) throws IOException {
    json.requireObject("the certificate");
    List<String> seen = new ArrayList<>();
    while (json.nextMember(seen)) {
      switch (json.key()) {
        case "format" -> require("format", json.text("format"), FORMAT, "name a certificate file");
        case "version" ->
            require("version", json.whole("version"), VERSION, "use the release that wrote it");
        case "instance" -> instanceName = json.text("instance");
        case "digest" -> digest = json.text("digest");
        case "lowerBound" -> bound = Seconds.toMillis(json.number("lowerBound"), "lowerBound");
        case "prices" -> prices(json);
        default ->
            throw new InvalidInputException(
                "a certificate has no key \"" + json.key() + "\"; its keys are " + REQUIRED);
      }
    }
    for (String key : REQUIRED) {
      if (!seen.contains(key)) {
        throw new InvalidInputException(
            "the key \"" + key + "\" is missing; write the certificate again");
      }
    }
  }

  private void prices(JsonCursor json) throws IOException {
    json.requireList("prices");
    while (json.nextElement()) {
      if (prices.size() == Limits.ZONES) {
        throw new InvalidInputException("more than " + Limits.ZONES + " prices; give one a zone");
      }
      BigDecimal price = json.number("a price");
      try {
        prices.add(price.longValueExact());
      } catch (ArithmeticException e) {
        throw new InvalidInputException(
            "a price is " + price + "; it must be a whole number below 2^63", e);
      }
    }
  }

  private static void require(String key, Object found, Object known, String fix) {
    if (!found.equals(known)) {
      throw new InvalidInputException(
          "the %s is \"%s\", and this release reads \"%s\"; %s".formatted(key, found, known, fix));
    }
  }
}
