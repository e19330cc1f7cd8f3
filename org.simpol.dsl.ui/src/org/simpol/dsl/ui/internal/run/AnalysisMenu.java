package org.simpol.dsl.ui.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.analysis.Analysis;
import org.simpol.solver.Start;

/** The Plan menu's items for each analysis besides planning, and for the routing to start from. */
public final class AnalysisMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    MenuManager items = new MenuManager();
    Optional<Request> last = RunCommand.atHand().map(source -> Results.get().of(source).request());
    MenuManager from = new MenuManager("&Start From");
    from.add(
        start(
            "The &Policy's Start",
            last,
            null,
            request -> Optional.of(request.withStart(Optional.empty()))));
    from.add(
        start(
            "An &Empty Network",
            last,
            Start.Kind.NONE,
            request -> Optional.of(from(request, Start.NONE))));
    from.add(
        start("The &IGP", last, Start.Kind.IGP, request -> Optional.of(from(request, Start.IGP))));
    from.add(
        start(
            "A &Saved Plan…",
            last,
            Start.Kind.PLAN,
            request ->
                askForPlan(request, "Plan to Start From")
                    .map(file -> from(request, Start.inFile(file)))));
    items.add(from);
    items.add(new Separator());
    for (Analysis.Choice choice : Analysis.CHOICES) {
      if (choice != Analysis.PLAN) {
        items.add(
            item(
                choice.label(), last, request -> Optional.of(request.asking(Question.of(choice)))));
      }
    }
    items.add(
        item(
            "&Replay a Saved Plan…",
            last,
            request ->
                askForPlan(request, "Plan to Replay").map(file -> replay(request, Path.of(file)))));
    items.add(
        item(
            "Find the Cheapest &Upgrade…",
            last,
            request ->
                UpgradeDialog.ask(Views.activePage().getWorkbenchWindow().getShell(), request)));
    return items.getItems();
  }

  /** The request to show a saved plan under the traffic of another request's file. */
  public static Request replay(Request request, Path plan) {
    return request.withStart(Optional.empty()).asking(new Question.Replay(plan).question());
  }

  private static Request from(Request request, Start start) {
    return request.withStart(Optional.of(start));
  }

  private static Action start(
      String label,
      Optional<Request> last,
      Start.@Nullable Kind kind,
      Function<Request, Optional<Request>> change) {
    Action item = item(label, last, request -> change.apply(request.asking(Question.PLAN)));
    item.setChecked(last.flatMap(Request::start).map(Start::kind).orElse(null) == kind);
    return item;
  }

  /** An item that changes the file's last request and runs it, unless the user backs out. */
  private static Action item(
      String label, Optional<Request> last, Function<Request, Optional<Request>> change) {
    Action item =
        Icons.action(
            label,
            () ->
                last.flatMap(change).ifPresent(request -> Runs.start(Views.activePage(), request)));
    item.setEnabled(last.isPresent());
    return item;
  }

  private static Optional<String> askForPlan(Request request, String title) {
    FileDialog dialog =
        new FileDialog(Views.activePage().getWorkbenchWindow().getShell(), SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(request.source().path().getParent()));
    dialog.setFilterExtensions("*.json");
    return Optional.ofNullable(dialog.open());
  }
}
