package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.files.AtomicFiles;
import org.simpol.dsl.files.AtomicFiles.Content;
import org.simpol.report.csv.CsvReport;
import picocli.CommandLine.Option;

/** The flags that say where a result goes, for every command that has one. */
final class OutputFlags {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  /** Writes files into a folder, and says which. */
  interface Folder {
    List<Path> writeTo(Path folder) throws IOException;
  }

  /** One result in each of its forms. Only those that are asked for are made. */
  record Forms(Content text, Content json, Content html, Folder csv) {}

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

  /** Refuses a place that cannot take its result now, and not after a long run. */
  void check(List<Path> inputs) throws IOException {
    if (json != null && html != null && absolute(json).equals(absolute(html))) {
      throw new IOException("--json and --html cannot both go to " + json + ".");
    }
    for (Path file : new Path[] {json, html}) {
      if (file != null && !file.equals(STANDARD_OUTPUT)) {
        Targets.checkFile(file, inputs);
      }
    }
    if (csv != null) {
      Targets.checkFolder(csv);
      for (String table : CsvReport.FILE_NAMES) {
        Targets.checkNoInput(csv.resolve(table), inputs);
      }
    }
  }

  void write(Forms result, Console console) throws IOException {
    if (!STANDARD_OUTPUT.equals(json) && !STANDARD_OUTPUT.equals(html)) {
      console.print(result.text());
    }
    write(json, result.json(), console);
    write(html, result.html(), console);
    if (csv != null) {
      console.doing("Writing " + csv);
      console.wrote(result.csv().writeTo(csv));
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static void write(@Nullable Path file, Content content, Console console)
      throws IOException {
    if (STANDARD_OUTPUT.equals(file)) {
      console.print(content);
    } else if (file != null) {
      console.doing("Writing " + file);
      AtomicFiles.write(file, content);
      console.wrote(List.of(file));
    }
  }
}
