package org.simpol.design.internal;

import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.simpol.report.result.Link;
import org.simpol.report.result.Node;
import org.simpol.report.sirius.Captions;
import org.simpol.report.sirius.Results;

/** Leads from one diagram to another. Tools call it within a transaction, so it never waits. */
final class Navigation {
  private Navigation() {}

  /** Asks which of the demands on a node or a link to show, and shows it. */
  static void chooseDemand(EObject place) {
    String where =
        place instanceof Link link
            ? "on " + Captions.direction(link)
            : "at " + ((Node) place).getName();
    Job.create(
            "Finding the demands " + where,
            monitor -> {
              List<Traffic> traffic = Traffic.at(place);
              PlatformUI.getWorkbench().getDisplay().asyncExec(() -> ask(where, traffic));
            })
        .schedule();
  }

  /** Opens the diagram of a result or of a demand. */
  static void open(EObject target) {
    Job job =
        Job.create(
            "Opening the diagram",
            monitor -> {
              Diagrams.showing(Results.of(target)).show(target);
            });
    // The job saves the session, so it starts only when the tool's transaction is over.
    PlatformUI.getWorkbench().getDisplay().asyncExec(job::schedule);
  }

  private static void ask(String where, List<Traffic> traffic) {
    Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    String title = "Demands " + where;
    if (traffic.isEmpty()) {
      MessageDialog.openInformation(parent, title, "This plan routes no traffic here.");
    } else {
      new DemandDialog(parent, title, traffic).ask().ifPresent(Navigation::open);
    }
  }
}
