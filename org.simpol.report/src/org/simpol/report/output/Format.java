package org.simpol.report.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.simpol.model.files.AtomicFiles;
import org.simpol.report.Report;
import org.simpol.report.csv.CsvTables;
import org.simpol.report.html.HtmlReport;

/** The forms in which a report is saved, by the command line and the workbench alike. */
public enum Format {
  JSON,
  HTML,
  /** A folder of tables. */
  CSV;

  /** Saves a report to a file, or for CSV into a folder, and says which files it wrote. */
  public List<Path> save(Report report, Path target, List<Path> inputs) throws IOException {
    List<Path> files = this == CSV ? CsvTables.files(report, target) : List.of(target);
    for (Path file : files) {
      Targets.checkNoInput(file, inputs);
    }
    if (this == CSV) {
      CsvTables.write(report, target);
    } else {
      AtomicFiles.write(target, out -> write(report, out));
    }
    return files;
  }

  /** Writes a form that is one file. */
  public void write(Report report, Writer out) throws IOException {
    if (this == HTML) {
      HtmlReport.write(report, out);
    } else if (this == JSON && report.json().isPresent()) {
      report.json().get().writeTo(out);
    } else {
      throw new IOException("This result cannot be written as one " + this + " file.");
    }
  }
}
