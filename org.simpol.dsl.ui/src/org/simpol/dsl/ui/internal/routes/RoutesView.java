package org.simpol.dsl.ui.internal.routes;

import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.ask.FindDialog;
import org.simpol.dsl.ui.internal.ask.SubjectMenu;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.Subject;
import org.simpol.report.diagram.Point;

/** The network of the latest result, coloured by utilization, with whatever is picked. */
public final class RoutesView extends ViewPart implements Results.Listener {

  private final Results results = Results.get();
  private @Nullable RoutesCanvas canvas;

  @Override
  public void createPartControl(Composite parent) {
    RoutesCanvas diagram = new RoutesCanvas(parent);
    canvas = diagram;
    Gestures.install(
        diagram, pick -> results.pick(pick, this), () -> results.openPick(getSite().getPage()));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(
        Icons.action("Whole Network (Esc)", "netplan", () -> results.pick(Subject.NOTHING, this)));
    tools.add(Icons.action("Zoom In (+)", "zoom-in", () -> diagram.zoom(Gestures.ZOOM_STEP)));
    tools.add(Icons.action("Zoom Out (-)", "zoom-out", () -> diagram.zoom(1 / Gestures.ZOOM_STEP)));
    tools.add(Icons.action("Fit (0)", "fit", diagram::fit));
    Action find = Icons.action("Find (Ctrl+F)", "find", () -> FindDialog.ask(diagram.getShell()));
    tools.add(find);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.FIND.getId(), find);
    installMenu(diagram, find);
    results.listen(diagram, this);
    resultChanged();
    statusChanged();
  }

  private void installMenu(RoutesCanvas diagram, Action find) {
    MenuManager menu = new MenuManager();
    diagram.setMenu(menu.createContextMenu(diagram));
    diagram.addMenuDetectListener(
        event -> {
          var at = diagram.toControl(event.x, event.y);
          Point point = new Point(at.x, at.y);
          menu.removeAll();
          SubjectMenu.fill(
              menu,
              event.detail == SWT.MENU_KEYBOARD ? results.pickOnMap() : diagram.pickAt(point));
          menu.add(find);
          menu.update(true);
        });
  }

  public RoutesCanvas canvas() {
    return Objects.requireNonNull(canvas);
  }

  @Override
  public void resultChanged() {
    canvas().show(results.drawing().orElse(null), results.pickOnMap());
  }

  @Override
  public void previewChanged() {
    resultChanged();
  }

  @Override
  public void picked(Object origin) {
    resultChanged();
    if (origin != this) {
      canvas().reveal();
    }
  }

  @Override
  public void statusChanged() {
    canvas().setStale(results.isStale());
  }

  @Override
  public void setFocus() {
    canvas().setFocus();
  }
}
