package org.simpol.dsl.ui.internal.routes;

import java.util.Objects;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Icons;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Results;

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
        Icons.action("Whole Network (Esc)", "netplan", () -> results.pick(Pick.NOTHING, this)));
    tools.add(Icons.action("Zoom In (+)", "zoom-in", () -> diagram.zoom(Gestures.ZOOM_STEP)));
    tools.add(Icons.action("Zoom Out (-)", "zoom-out", () -> diagram.zoom(1 / Gestures.ZOOM_STEP)));
    tools.add(Icons.action("Fit (0)", "fit", diagram::fit));
    results.listen(diagram, this);
    resultChanged();
    statusChanged();
  }

  public RoutesCanvas canvas() {
    return Objects.requireNonNull(canvas);
  }

  @Override
  public void resultChanged() {
    canvas().show(results.result().orElse(null), results.pick());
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
