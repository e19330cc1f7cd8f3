package org.simpol.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Link;
import org.simpol.report.result.Node;
import org.simpol.report.result.Result;
import org.simpol.report.sirius.DiagramTexts;
import org.simpol.report.sirius.ResultQueries;
import org.simpol.solver.Plan;

/** Leads from one diagram to another. Tools call it within a transaction, so it never waits. */
final class Navigation {
  private Navigation() {}

  /** Asks which of the demands on a node or a link to show, and shows it. */
  static void chooseDemand(EObject place) {
    String where =
        place instanceof Link link
            ? "on " + DiagramTexts.direction(link)
            : "at " + ((Node) place).getName();
    Job.create(
            "Finding the demands " + where,
            monitor -> {
              list(place, "Demands " + where);
            })
        .schedule();
  }

  /** Opens the diagram of a result or of one of its parts. */
  static void open(EObject target) {
    later(monitor -> DiagramFiles.showing(ResultQueries.of(target)).show(target));
  }

  /** A result that omits demands has to ask the plan for them. */
  private static void list(EObject place, String title) throws CoreException {
    Result result = ResultQueries.of(place);
    if (result.getOmittedDemands() == 0) {
      ask(title, PassingDemand.at(place), Navigation::open);
      return;
    }
    DiagramFiles files = DiagramFiles.showing(result);
    Optional<Plan> plan = files.plan();
    if (plan.isEmpty()) {
      inform(
          title,
          "These diagrams hold only a few of the demands. Plan the network again (F9) to list all.");
      return;
    }
    Result whole = files.whole(plan.get());
    ask(
        title,
        PassingDemand.at(whole.eResource().getEObject(place.eResource().getURIFragment(place))),
        demand -> {
          OptionalInt index = OptionalInt.of(whole.getDemands().indexOf(demand));
          later(monitor -> files.show(plan.get(), index, monitor));
        });
  }

  /** The job saves the session, so it starts only when the tool's transaction is over. */
  private static void later(ICoreRunnable work) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(Job.create("Opening the diagram", work)::schedule);
  }

  private static void ask(String title, List<PassingDemand> passing, Consumer<Demand> open) {
    if (passing.isEmpty()) {
      inform(title, "This plan routes no traffic here.");
    } else {
      inDialog(parent -> new DemandDialog(parent, title, passing).ask().ifPresent(open));
    }
  }

  private static void inform(String title, String message) {
    inDialog(parent -> MessageDialog.openInformation(parent, title, message));
  }

  private static void inDialog(Consumer<Shell> dialog) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(() -> dialog.accept(workbench.getModalDialogShellProvider().getShell()));
  }
}
