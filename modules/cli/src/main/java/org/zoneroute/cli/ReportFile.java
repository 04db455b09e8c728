package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.AtomicFile;
import picocli.CommandLine.Option;

/** The option {@code --report}. */
final class ReportFile {
  /** Makes a page, which may take time, and so is asked for only if it is wanted. */
  interface Source {
    String html() throws IOException;
  }

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with figures, as one page that works offline.")
  @Nullable Path path;

  void write(Source page) throws IOException {
    if (path != null) {
      AtomicFile.writeString(path, page.html());
    }
  }
}
