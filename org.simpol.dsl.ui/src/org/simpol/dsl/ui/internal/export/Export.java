package org.simpol.dsl.ui.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.simpol.dsl.files.AtomicFiles;
import org.simpol.dsl.files.Message.Severity;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.csv.CsvReport;
import org.simpol.report.html.HtmlReport;
import org.simpol.report.json.JsonReport;
import org.simpol.report.view.Findings;

/** The forms in which a result can be saved: the same files that the command line writes. */
public enum Export {
  HTML("&Web Page…"),
  CSV("&CSV Tables…"),
  JSON("&JSON…");

  private final String label;

  Export(String label) {
    this.label = label;
  }

  /** The text of its menu item. */
  public String label() {
    return label;
  }

  /** Asks where, and saves. */
  public void ask(Shell shell, Result result) {
    String folder = String.valueOf(result.source().path().getParent());
    String target;
    if (this == CSV) {
      DirectoryDialog dialog = new DirectoryDialog(shell);
      dialog.setText("Folder for the CSV Tables");
      dialog.setFilterPath(folder);
      target = dialog.open();
    } else {
      String extension = "." + name().toLowerCase(Locale.ROOT);
      FileDialog dialog = new FileDialog(shell, SWT.SAVE);
      dialog.setText("Export as " + name());
      dialog.setOverwrite(true);
      dialog.setFilterPath(folder);
      dialog.setFilterExtensions("*" + extension);
      dialog.setFileName(stem(result) + extension);
      target = dialog.open();
    }
    if (target != null) {
      save(result, Path.of(target));
    }
  }

  /** Saves in the background, and then says above the results how it went. */
  public void save(Result result, Path target) {
    ICoreRunnable work =
        monitor -> {
          try {
            List<Path> written = write(result, target);
            for (Path path : written) {
              IFile file = Source.of(path).file().orElse(null);
              if (file != null) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
              }
            }
            String names =
                written.stream()
                    .map(path -> String.valueOf(path.getFileName()))
                    .collect(Collectors.joining(", "));
            String text = "Saved " + names + " in " + written.get(0).getParent() + ".";
            Results.tell(
                new Notice(Severity.NOTE, text, "Open", () -> Program.launch(target.toString())));
          } catch (IOException e) {
            Results.tell(Notice.of(Severity.ERROR, String.valueOf(e.getMessage())));
          }
        };
    Job.create("Exporting to " + target.getFileName(), work).schedule();
  }

  private List<Path> write(Result result, Path target) throws IOException {
    Findings findings = result.findings();
    if (this == CSV) {
      return csv(findings, target);
    }
    if (result.reading().stamps().containsKey(target)) {
      throw new IOException("Cannot write " + target + ": the plan was made from it.");
    }
    AtomicFiles.write(
        target, this == HTML ? out -> HtmlReport.write(findings, out) : out -> json(result, out));
    return List.of(target);
  }

  private static List<Path> csv(Findings findings, Path folder) throws IOException {
    if (findings.failures().isPresent()) {
      return CsvReport.write(findings.failures().get(), folder);
    }
    List<Path> written = new ArrayList<>(CsvReport.write(findings.plan(), folder));
    if (findings.tradeoff().isPresent()) {
      written.addAll(CsvReport.write(findings.tradeoff().get(), findings.baselines(), folder));
    }
    return written;
  }

  private static void json(Result result, Writer out) throws IOException {
    Findings findings = result.findings();
    if (findings.failures().isPresent()) {
      JsonReport.write(findings.failures().get(), out);
    } else if (findings.tradeoff().isPresent()) {
      JsonReport.write(findings.tradeoff().get(), findings.baselines(), out);
    } else {
      JsonReport.write(findings.plan(), findings.baselines(), result.reading().seconds(), out);
    }
  }

  private static String stem(Result result) {
    String name = result.source().name().replaceFirst("(?<=.)\\.[^.]*$", "");
    return switch (result.request().kind()) {
      case PLAN -> name;
      case TRADEOFF -> name + "-tradeoff";
      case FAILURES, FAILURES_WITH_NODES -> name + "-failures";
    };
  }
}
