package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.TitledTable;

/** A table in LaTeX. */
final class Latex {
  private Latex() {}

  static String of(TitledTable table) {
    StringBuilder tex = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
    tex.append("\\begin{table}\n\\centering\n");
    tex.append("\\caption{").append(escape(table.note())).append("}\n\\smallskip\n");
    tex.append(table.header().size() > 9 ? "\\scriptsize" : "\\footnotesize");
    tex.append("\\setlength{\\tabcolsep}{3pt}\n");
    tex.append("\\begin{tabular}{").append(table.alignment()).append("}\n\\toprule\n");
    // Units get a row of their own, which lets the table fit a page.
    List<String> names =
        table.header().stream().map(text -> text.replaceFirst(" \\(.*", "")).toList();
    List<String> units =
        table.header().stream().map(text -> text.replaceFirst("[^(]*", "")).toList();
    tex.append(row(names, table.alignment())).append(row(units, table.alignment()));
    tex.append("\\midrule\n");
    table.rows().forEach(cells -> tex.append(row(cells, table.alignment())));
    return tex.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n").toString();
  }

  private static String row(List<String> cells, String alignment) {
    List<String> escaped = new ArrayList<>();
    for (String cell : cells) {
      boolean number = alignment.charAt(escaped.size()) == 'r';
      if (number && cell.startsWith("-")) {
        escaped.add(cell.equals(Numbers.ABSENT) ? "--" : "$" + cell + "$");
      } else {
        escaped.add(escape(cell));
      }
    }
    return String.join(" & ", escaped) + " \\\\\n";
  }

  /** Text that prints as it is. At the start of a row, * and [ would belong to the \\ before. */
  static String escape(String text) {
    StringBuilder tex = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '#', '$', '%', '&', '_', '{', '}' -> tex.append('\\').append(c);
        case '\\' -> tex.append("\\textbackslash{}");
        case '^' -> tex.append("\\textasciicircum{}");
        case '~' -> tex.append("\\textasciitilde{}");
        case '<' -> tex.append("\\textless{}");
        case '>' -> tex.append("\\textgreater{}");
        case '|' -> tex.append("\\textbar{}");
        case '`' -> tex.append("\\textasciigrave{}");
        case '[', ']', '*' -> tex.append('{').append(c).append('}');
        case '(' -> tex.append(i == 0 ? "{(}" : "(");
        case '-' -> tex.append(text.startsWith("--", i) ? "-{}" : "-");
        default -> tex.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return tex.toString();
  }
}
