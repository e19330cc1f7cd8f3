package org.simpol.dsl.ui.internal.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Form;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.WorkbenchWords;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.io.export.Target;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.export.Export;
import org.simpol.report.output.Targets;
import org.simpol.report.text.TextReport;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;

/** Writes the plan on show as routers' configuration, and shows what was written or is missing. */
final class RouterDialog extends TitleAreaDialog {
  private static final String TITLE = "Export to Routers";

  private record Fields(Combo target, Text folder, Button whole, Text outcome) {}

  private final Result result;
  private final Plan plan;
  private @Nullable Fields fields;

  private RouterDialog(Shell shell, Result result, Plan plan) {
    super(shell);
    this.result = result;
    this.plan = plan;
    setHelpAvailable(false);
  }

  static void ask(Shell shell, Result result) {
    objection(result)
        .ifPresentOrElse(
            reason -> MessageDialog.openInformation(shell, TITLE, reason),
            () -> new RouterDialog(shell, result, result.plan().orElseThrow()).open());
  }

  /** Routers must get no plan that was made for another network than the file's. */
  private static Optional<String> objection(Result result) {
    if (!result.request().outage().isEmpty()) {
      return Optional.of("This plan is a what-if. Bring all back, and export that plan.");
    } else if (result.request().question().id().equals(Question.UPGRADE)
        || result.plan().isEmpty()) {
      return Optional.of("This result is no plan for the network as it is. Press F9 for one.");
    } else if (result.file().isOutdated()) {
      return Optional.of(
          result.source().name()
              + " or its traffic has changed since this run. Run it again first.");
    }
    return Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    setTitle(TITLE);
    setMessage("Each head end gets a file, and one that undoes it. No router is contacted.");
    Composite area = (Composite) super.createDialogArea(parent);
    Form form = new Form(area, () -> setErrorMessage(null));
    Combo target =
        form.choice("&Write for:", Stream.of(Target.values()).map(Target::title).toList());
    Text folder = form.folder("&Folder:", "");
    folder.setText(
        result
            .source()
            .path()
            .resolveSibling(TextFiles.stem(result.source().path()) + "-routers")
            .toString());
    Button whole = form.check("&Every policy, and not only the changes from the earlier plan");
    whole.setEnabled(
        plan.policy().start().kind() == Start.Kind.PLAN
            || result.request().question().work() instanceof Question.Replay);
    Text outcome = form.output(SWT.H_SCROLL, 880, 340);
    outcome.setFont(JFaceResources.getTextFont());
    fields = new Fields(target, folder, whole, outcome);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
    createButton(parent, IDialogConstants.OK_ID, "Write", true);
  }

  /** The dialog stays open, for the outcome to be read. */
  @Override
  protected void okPressed() {
    Fields form = Objects.requireNonNull(fields);
    Target target = Target.values()[form.target().getSelectionIndex()];
    boolean whole = form.whole().getSelection();
    String folder = form.folder().getText().strip();
    if (folder.isEmpty()) {
      setErrorMessage("Name a folder for the files.");
      return;
    }
    StringWriter outcome = new StringWriter();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  tell(
                      write(target, whole, result.source().path().resolveSibling(folder)), outcome);
                } catch (BadInputException
                    | NoPlanException
                    | IOException
                    | CoreException
                    | InvalidPathException e) {
                  throw new InvocationTargetException(e);
                }
              });
      setErrorMessage(null);
      form.outcome().setText(outcome.toString());
    } catch (InvocationTargetException e) {
      setErrorMessage("The export failed. The reason is below.");
      form.outcome().setText(Source.describe(e.getTargetException()));
    } catch (InterruptedException cancelled) {
      form.outcome().setText("");
    }
  }

  private Report write(Target target, boolean whole, Path folder)
      throws BadInputException, NoPlanException, IOException, CoreException {
    Targets.checkFolder(folder);
    ValidNetwork network = result.file().network();
    Export export =
        result.request().question().work() instanceof Question.Replay replay
            ? Export.read(network, replay.plan(), Progress.NONE)
            : Export.of(network, plan);
    Report report = (whole ? export.whole() : export).write(target, folder);
    IResource known =
        ResourcesPlugin.getWorkspace().getRoot().getContainerForLocation(IPath.fromPath(folder));
    if (known != null) {
      known.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    return report;
  }

  /** The warnings come first, where they need no scrolling. */
  private static void tell(Report report, Writer out) throws IOException {
    for (String warning : report.notes(Note.Kind.WARNING)) {
      out.write("Warning: " + warning + "\n\n");
    }
    TextReport.write(report, true, out);
    for (String assumption : report.notes(Note.Kind.ASSUMPTION)) {
      out.write("\nNote: " + WorkbenchWords.of(assumption));
    }
  }
}
