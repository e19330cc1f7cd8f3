package org.simpol.dsl.ui.internal.tables;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.export.ExportMenu;
import org.simpol.dsl.ui.internal.results.Difference;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;

/** The latest result as a summary, tables and a curve. */
public final class ResultsView extends ViewPart {

  private @Nullable ResultTabs tabs;

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    StatusArea status =
        new StatusArea(parent, page, () -> Objects.requireNonNull(tabs).turnTo(Difference.TITLE));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
    ResultTabs pages = new ResultTabs(parent, page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    tabs = pages;

    Results results = Results.get();
    List<Action> actions =
        List.of(
            Icons.action(
                "Run Again",
                "plan",
                () -> results.result().ifPresent(result -> Runs.start(page, result.request()))),
            Icons.action("Open Sirius Diagram", "diagram", SiriusHooks::openNetwork),
            new ExportMenu(getSite().getShell()));
    actions.forEach(getViewSite().getActionBars().getToolBarManager()::add);
    Results.Listener listener =
        new Results.Listener() {
          @Override
          public void statusChanged() {
            status.show(results);
            actions.forEach(action -> action.setEnabled(results.result().isPresent()));
          }
        };
    results.listen(parent, listener);
    listener.statusChanged();
  }

  @Override
  public void setFocus() {
    if (tabs != null) {
      tabs.setFocus();
    }
  }
}
