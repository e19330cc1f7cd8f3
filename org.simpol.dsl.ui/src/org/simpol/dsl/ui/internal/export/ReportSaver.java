package org.simpol.dsl.ui.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.model.files.Message.Severity;
import org.simpol.report.Phrases;
import org.simpol.report.output.Format;

/** Saves a result in one of the forms that the command line writes. */
public final class ReportSaver {
  private ReportSaver() {}

  /** Asks where, and saves. */
  static void ask(Shell shell, Result result, Format format) {
    String folder = String.valueOf(result.source().path().getParent());
    String target;
    if (format == Format.CSV) {
      DirectoryDialog dialog = new DirectoryDialog(shell);
      dialog.setText("Folder for the CSV Tables");
      dialog.setFilterPath(folder);
      target = dialog.open();
    } else {
      String extension = "." + format.name().toLowerCase(Locale.ROOT);
      Question question = result.request().question();
      String stem = result.source().name().replaceFirst("(?<=.)\\.[^.]*$", "");
      FileDialog dialog = new FileDialog(shell, SWT.SAVE);
      dialog.setText("Export as " + format);
      dialog.setOverwrite(true);
      dialog.setFilterPath(folder);
      dialog.setFilterExtensions("*" + extension);
      dialog.setFileName(
          stem
              + (result.request().outage().isEmpty() ? "" : "-what-if")
              + (question.isPlan() ? "" : "-" + question.id())
              + extension);
      target = dialog.open();
    }
    if (target != null) {
      save(result, format, Path.of(target));
    }
  }

  /** Saves in the background, and then says above the results how it went. */
  public static void save(Result result, Format format, Path target) {
    List<Path> inputs = List.copyOf(result.file().stamps().keySet());
    ICoreRunnable work =
        monitor -> {
          try {
            List<Path> written = format.save(result.report(), target, inputs);
            for (Path path : written) {
              IFile file = Source.of(path).file().orElse(null);
              if (file != null) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
              }
            }
            List<String> names = written.stream().map(path -> Source.of(path).name()).toList();
            String text =
                "Saved " + Phrases.some(names, 5) + " in " + written.get(0).getParent() + ".";
            Results.tell(
                new Notice(Severity.NOTE, text, "Open", () -> Program.launch(target.toString())));
          } catch (IOException e) {
            Results.tell(Notice.of(Severity.ERROR, String.valueOf(e.getMessage())));
          }
        };
    Job.create("Exporting to " + target.getFileName(), work).schedule();
  }
}
