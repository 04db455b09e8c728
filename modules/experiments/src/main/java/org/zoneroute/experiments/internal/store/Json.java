package org.zoneroute.experiments.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.problem.InvalidInputException;

/** JSON for the records of this module. */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  private Json() {}

  public static String text(Object value) {
    return text(MAPPER.writer(), value);
  }

  /** With all other characters escaped, so that the text survives any system's encoding. */
  static String asciiText(Object value) {
    return text(MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII), value);
  }

  private static String text(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T parse(String text, TypeReference<T> type) {
    try {
      return MAPPER.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void write(Path file, Object value) throws IOException {
    AtomicFile.writeString(
        file, MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
  }

  public static <T> T read(Path file, Class<T> type) throws IOException {
    return MAPPER.readValue(Files.readAllBytes(file), type);
  }

  /** Reads a file that must declare this format and version. */
  public static JsonNode readVersioned(Path file, String format, int version) throws IOException {
    JsonNode root;
    try {
      root = MAPPER.readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InvalidInputException(
          file + line + ": not valid JSON: " + e.getOriginalMessage(), e);
    }
    if (!root.path("format").asText().equals(format) || !root.path("version").isInt()) {
      throw new InvalidInputException(
          "%s: expected an object with \"format\": \"%s\" and \"version\": %d"
              .formatted(file, format, version));
    }
    if (root.path("version").intValue() != version) {
      throw new InvalidInputException(
          "%s: it has version %s of the format and this release reads version %d; use the release that wrote it"
              .formatted(file, root.path("version"), version));
    }
    return root;
  }
}
