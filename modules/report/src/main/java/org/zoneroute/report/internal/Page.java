package org.zoneroute.report.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Builds a report: one file, with its style, its data and Apache ECharts inside. */
public final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  /** In the order in which they need each other. */
  private static final List<String> SCRIPTS = List.of("charts.js", "grids.js", "page.js");

  /** A figure for the top of the page: what it is, its value, and a few words on it. */
  public record Headline(String label, String value, String remark) {}

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<Figure> figures = new ArrayList<>();

  public Page(String title, String subtitle) {
    this.title = title;
    element("h1", title);
    body.append("<p class=\"lead\">").append(escape(subtitle)).append("</p>\n");
  }

  public void warning(String text) {
    body.append("<p class=\"warning\">").append(escape(text)).append("</p>\n");
  }

  public void headlines(List<Headline> headlines) {
    body.append("<div class=\"headlines\">\n");
    for (Headline headline : headlines) {
      body.append("<div>");
      element("span", headline.label());
      element("strong", headline.value());
      element("span", headline.remark());
      body.append("</div>\n");
    }
    body.append("</div>\n");
  }

  /** Adds a paragraph under a heading of its own. */
  public void finding(String heading, String text) {
    body.append("<section class=\"finding\">");
    element("h2", heading);
    element("p", text);
    body.append("</section>\n");
  }

  /** Adds a table, unless it is empty. */
  public void table(TitledTable table) {
    if (table.rows().isEmpty()) {
      return;
    }
    body.append("<section>");
    element("h2", table.title());
    body.append("<div class=\"scroll\"><table>\n<thead>");
    row("th", table.header(), table.alignment());
    body.append("</thead>\n<tbody>\n");
    table.rows().forEach(cells -> row("td", cells, table.alignment()));
    body.append("</tbody></table></div>\n");
    element("p", table.note());
    body.append("</section>\n");
  }

  /** Adds those figures that have a chart, two in a row. One that is left over takes the row. */
  public void figures(List<Figure> candidates) {
    body.append("<div class=\"figures\">\n");
    for (Figure figure : candidates) {
      if (!figure.charts().isEmpty()) {
        figures.add(figure);
        body.append("<figure><header>");
        element("h2", figure.title());
        body.append("</header><div class=\"chart\"></div>");
        element("figcaption", figure.note());
        body.append("</figure>\n");
      }
    }
    body.append("</div>\n");
  }

  public String html() throws IOException {
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script));
    }
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
            + " script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:\">",
        "<title>" + escape(title) + " · ZoneRoute</title><link rel=\"icon\" href=\"data:,\">",
        "<style>" + resource("report.css") + "</style></head>",
        "<body><main>" + body + "</main>",
        // Without a "<", nothing in the data can end the element or open a comment.
        "<script id=\"figures\" type=\"application/json\">"
            + new ObjectMapper().writeValueAsString(figures).replace("<", "\\u003c")
            + "</script>",
        "<!-- " + resource(ECHARTS + "NOTICE") + " -->",
        "<script>" + resource(ECHARTS + "dist/echarts.common.min.js") + "</script>",
        "<script>(function () {\n'use strict';\n" + scripts + "})();</script>",
        "</body></html>\n");
  }

  private void row(String tag, List<String> cells, String alignment) {
    body.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      char align = alignment.charAt(column);
      body.append('<').append(tag).append(align == 'l' ? ">" : " class=\"" + align + "\">");
      body.append(escape(cells.get(column))).append("</").append(tag).append('>');
    }
    body.append("</tr>\n");
  }

  private void element(String tag, String text) {
    body.append('<').append(tag).append('>').append(escape(text));
    body.append("</").append(tag).append(">\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is not on the class path; the report needs it");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
