package org.zoneroute.instances.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.zoneroute.problem.InvalidInputException;

/** A cursor over the elements of one part of a workbook, in bounded memory. */
final class XmlPart implements AutoCloseable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /**
   * The JDK's own limits, which Java 24 lowered so far that a large sheet passes them: each
   * ampersand counts as an entity. Setting them makes every JDK read the same files; 0 is no limit.
   * Without a DTD no entity can be declared, so none expands, and this class limits a part's size
   * and depth itself. Attributes keep Java 17's limit, since the parser holds all those of a tag.
   */
  private static final Map<String, Integer> JDK_LIMITS =
      Map.of(
          "entityExpansionLimit", 0,
          "entityReplacementLimit", 0,
          "totalEntitySizeLimit", 0,
          "maxGeneralEntitySizeLimit", 0,
          "maxParameterEntitySizeLimit", 0,
          "maxElementDepth", 0,
          "elementAttributeLimit", 10_000);

  private final Reader source;
  private final XMLStreamReader xml;
  private int depth;
  private int sinceEvent;

  XmlPart(InputStream packed) throws IOException {
    source =
        new FilterReader(decode(new BufferedInputStream(new LimitedStream(packed)))) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceEvent += read;
            Table.requireWithin(sinceEvent, FileLimits.ROW, "characters in a tag of the workbook");
            return read;
          }
        };
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    JDK_LIMITS.forEach((name, limit) -> factory.setProperty("jdk.xml." + name, limit.toString()));
    try {
      xml = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  static InvalidInputException damaged(Exception cause) {
    return new InvalidInputException("the workbook is damaged; save it again, or as CSV", cause);
  }

  /** How many elements are open, the current one included. */
  int depth() {
    return depth;
  }

  /** Moves to the next element within the one open at this depth; 0 is the whole part. */
  boolean nextWithin(int parentDepth) {
    while (depth >= parentDepth && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** An attribute in any namespace, or empty. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** All the text in the current element. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        append(text, xml.getText());
      }
    }
    return text.toString();
  }

  /** The runs of a string, joined, without their phonetic guides. */
  String richText() {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextWithin(own); ) {
      if (is("t")) {
        append(text, text());
      } else if (is("rPh")) {
        text();
      }
    }
    return unescape(text.toString());
  }

  /** A text with the characters that a workbook writes as in {@code _x000D_}. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private int advance() {
    try {
      int event = xml.next();
      sinceEvent = 0;
      if (event == XMLStreamConstants.START_ELEMENT) {
        Table.requireWithin(++depth, FileLimits.DEPTH, "levels of nesting in the workbook");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException io
          && LimitedStream.TOO_LARGE.equals(io.getMessage())) {
        throw new InvalidInputException(LimitedStream.TOO_LARGE, e);
      }
      throw damaged(e);
    }
  }

  private static void append(StringBuilder text, String more) {
    Table.requireWithin(text.append(more).length(), FileLimits.FIELD, "characters in a cell");
  }

  /** The JDK's parser prints to stderr when it meets a bad byte, so it is given characters. */
  private static Reader decode(InputStream in) throws IOException {
    in.mark(3);
    byte[] head = in.readNBytes(3);
    if (!Input.startsWith(head, 0xef, 0xbb, 0xbf)) {
      in.reset();
    }
    boolean wide = Input.startsWith(head, 0xff, 0xfe) || Input.startsWith(head, 0xfe, 0xff);
    return new InputStreamReader(in, (wide ? UTF_16 : UTF_8).newDecoder());
  }
}
