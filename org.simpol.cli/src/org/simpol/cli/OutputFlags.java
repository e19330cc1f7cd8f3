package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.report.Report;
import org.simpol.report.output.Format;
import org.simpol.report.text.TextReport;
import picocli.CommandLine.Option;

/** The flags that say where a result goes, for every command that has one. */
final class OutputFlags {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  @Option(
      names = "--json",
      paramLabel = "FILE",
      order = 20,
      description = "Save the result as JSON; '-' prints it in place of the text.")
  private @Nullable Path json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      order = 21,
      description = "Save a report as one web page that works offline.")
  private @Nullable Path html;

  @Option(
      names = "--csv",
      paramLabel = "DIR",
      order = 22,
      description = "Save tables for a spreadsheet in this folder.")
  private @Nullable Path csv;

  boolean savesJsonTo(Path file) {
    return Destination.file("--json", json).stream().anyMatch(place -> place.isAt(file));
  }

  /**
   * Refuses a place that cannot take its result now, and not after a long run.
   *
   * @param own where the command writes beside these flags
   */
  void check(List<Path> inputs, List<Destination> own) throws IOException {
    List<Destination> all = new ArrayList<>(Destination.file("--json", json));
    all.addAll(Destination.file("--html", html));
    all.addAll(Destination.folder("--csv", csv));
    all.addAll(own);
    for (int i = 0; i < all.size(); i++) {
      Destination place = all.get(i);
      for (Destination other : all.subList(i + 1, all.size())) {
        place.checkApartFrom(other);
      }
      if (place.isFolder() || !place.path().equals(STANDARD_OUTPUT)) {
        place.check(inputs);
      } else if (own.contains(place)) {
        throw new IOException(place.flag() + " cannot print its result. Name a file.");
      }
    }
  }

  void write(Report report, boolean everything, List<Path> inputs, Console console)
      throws IOException {
    if (!STANDARD_OUTPUT.equals(json) && !STANDARD_OUTPUT.equals(html)) {
      console.print(out -> TextReport.write(report, everything, out));
    }
    for (Format format : Format.values()) {
      Path target =
          switch (format) {
            case JSON -> json;
            case HTML -> html;
            case CSV -> csv;
          };
      if (STANDARD_OUTPUT.equals(target) && format != Format.CSV) {
        console.print(out -> format.write(report, out));
      } else if (target != null) {
        console.doing("Writing " + target);
        console.wrote(format.save(report, target, inputs));
      }
    }
  }
}
