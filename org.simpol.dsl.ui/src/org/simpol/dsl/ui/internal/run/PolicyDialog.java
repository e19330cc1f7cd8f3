package org.simpol.dsl.ui.internal.run;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ListDialog;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.report.Phrases;
import org.simpol.solver.Policy;

/** Asks which of a file's policies to plan with. */
final class PolicyDialog {
  private PolicyDialog() {}

  static void ask(IWorkbenchPage page, Request request, List<Policy> policies) {
    ListDialog dialog = new ListDialog(page.getWorkbenchWindow().getShell());
    dialog.setTitle("Plan with Policy");
    dialog.setMessage(
        LegacyActionTools.escapeMnemonics("Plan " + request.source().name() + " with:"));
    dialog.setHelpAvailable(false);
    dialog.setHeightInChars(8);
    dialog.setWidthInChars(70);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextProvider(
            policy -> ((Policy) policy).name() + ": " + Phrases.policy((Policy) policy)));
    dialog.setInput(policies);
    dialog.setInitialSelections(policies.get(0));
    if (dialog.open() == Window.OK && dialog.getResult().length == 1) {
      Runs.start(page, request.withPolicy(((Policy) dialog.getResult()[0]).name()));
    }
  }
}
