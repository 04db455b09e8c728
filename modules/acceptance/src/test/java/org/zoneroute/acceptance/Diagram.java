package org.zoneroute.acceptance;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arrows of a mermaid graph of modules, in which an arrow means "uses". */
record Diagram(Set<Arrow> arrows) {
  private static final Pattern GRAPH = Pattern.compile("```mermaid(.*?)```", Pattern.DOTALL);
  private static final Pattern ARROW = Pattern.compile("(\\w+)(?:\\[[^]]*])? --> (\\w+)");

  record Arrow(String from, String to) {
    @Override
    public String toString() {
      return from + " --> " + to;
    }
  }

  /** Reads the first graph of a Markdown page. */
  static Diagram of(String page) {
    Matcher graph = GRAPH.matcher(page);
    if (!graph.find()) {
      throw new IllegalArgumentException("the page has no mermaid graph");
    }
    Set<Arrow> arrows = new HashSet<>();
    ARROW
        .matcher(graph.group(1))
        .results()
        .forEach(arrow -> arrows.add(new Arrow(arrow.group(1), arrow.group(2))));
    return new Diagram(arrows);
  }

  /** Where this differs from the uses that the code really makes. */
  Set<String> faults(Set<Arrow> uses) {
    Set<String> faults = new TreeSet<>();
    for (Arrow use : uses) {
      if (!reachable(use.from()).contains(use.to())) {
        faults.add("no path for " + use);
      }
    }
    for (Arrow arrow : arrows) {
      if (!uses.contains(arrow)) {
        faults.add("no use behind " + arrow);
      }
      if (reachable(arrow.to()).contains(arrow.from())) {
        faults.add("a cycle through " + arrow);
      }
    }
    return faults;
  }

  private Set<String> reachable(String module) {
    Set<String> reached = new HashSet<>(Set.of(module));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Arrow arrow : arrows) {
        grew |= reached.contains(arrow.from()) && reached.add(arrow.to());
      }
    }
    return reached;
  }
}
