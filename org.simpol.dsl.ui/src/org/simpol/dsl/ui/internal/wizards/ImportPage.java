package org.simpol.dsl.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Form;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.common.WorkbenchWords;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;
import org.simpol.report.text.Figures;
import org.simpol.solver.Link;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;

/** Reads the files as they are named, and shows what it finds and assumes before any is written. */
final class ImportPage extends WizardPage {
  private static final int PAUSE_MILLIS = 250;

  /** Files and options that have been read without an error. */
  record Choice(Path source, ImportOptions options) {}

  private record Controls(ImportFields fields, Text findings) {}

  private final String proposed;
  private @Nullable Controls controls;
  private @Nullable Job reading;
  private @Nullable Choice checked;

  ImportPage(String proposed) {
    super("source");
    this.proposed = proposed;
    setPageComplete(false);
    setTitle("Import a Network");
    setDescription("SimPol converts " + Importer.FORMATS + ".");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::read);
    controls = new Controls(new ImportFields(form), form.output(SWT.WRAP, 680, 130));
    setControl(form.control());
    controls.fields().setSource(proposed);
  }

  /** Enter in Eclipse's list of wizards turns the page twice, without asking whether it may. */
  @Override
  public @Nullable IWizardPage getNextPage() {
    return isPageComplete() ? super.getNextPage() : null;
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      getControl().setFocus();
    }
  }

  /** There is one while the page is complete. */
  Choice choice() {
    return Objects.requireNonNull(checked);
  }

  private void read() {
    Controls shown = Objects.requireNonNull(controls);
    if (reading != null) {
      reading.cancel();
      reading = null;
    }
    setPageComplete(false);
    setErrorMessage(null);
    shown.findings().setText("");
    try {
      ImportOptions options = shown.fields().options();
      shown
          .fields()
          .source()
          .ifPresent(source -> read(new Choice(source, options), shown.findings()));
    } catch (IllegalArgumentException objection) {
      setErrorMessage(objection.getMessage());
    }
  }

  private void read(Choice choice, Text findings) {
    findings.setText("Reading…");
    reading =
        new Job("Reading " + choice.source().getFileName()) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              show(summary(Importer.read(choice.source(), choice.options())), true);
            } catch (BadInputException e) {
              show(Source.describe(e), false);
            }
            return Status.OK_STATUS;
          }

          private void show(String text, boolean isRead) {
            UiThread.later(
                () -> {
                  if (reading == this && !findings.isDisposed()) {
                    checked = choice;
                    findings.setText(text);
                    setErrorMessage(
                        isRead ? null : "This cannot be imported yet. The reason is below.");
                    setPageComplete(isRead);
                  }
                });
          }
        };
    reading.setSystem(true);
    reading.schedule(PAUSE_MILLIS);
  }

  /** The size, and the totals by which a wrong unit or column would show. */
  private static String summary(ValidNetwork network) {
    Problem problem = ProblemCompiler.compile(network);
    java.util.DoubleSummaryStatistics capacities =
        problem.links().stream().mapToDouble(Link::capacity).summaryStatistics();
    List<String> lines = new ArrayList<>(List.of(Phrases.size(problem) + "."));
    if (capacities.getCount() > 0) {
      String least = Figures.rate(problem, capacities.getMin());
      String most = Figures.rate(problem, capacities.getMax());
      lines.add(
          least.equals(most)
              ? "Every link has " + most + "."
              : "The links have from " + least + " to " + most + ".");
    }
    network.assumptions().forEach(note -> lines.add("• " + WorkbenchWords.of(note)));
    return String.join("\n", lines);
  }
}
