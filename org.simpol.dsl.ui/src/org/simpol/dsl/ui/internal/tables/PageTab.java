package org.simpol.dsl.ui.internal.tables;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.Report;
import org.simpol.report.Subject;
import org.simpol.report.Table;

/** A page's chart and table, beside the details and the history of what is picked. */
final class PageTab implements Tab {
  private final SashForm sash;
  private final ChartCanvas chart;
  private final TablePane table;
  private final Composite side;
  private final TablePane details;
  private final Link sirius;
  private final ChartCanvas history;
  private Page page;
  private boolean hasDetails;

  /** Whose details are listed. */
  private @Nullable Subject listed;

  PageTab(Composite parent, Page page) {
    this.page = page;
    Consumer<Subject> pick = subject -> Results.get().pick(subject, this);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    chart = new ChartCanvas(sash, pick);
    table = new TablePane(sash, pick);
    side = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(side);
    details =
        new TablePane(
            side, row -> pick.accept(row.equals(Subject.NOTHING) ? Results.get().pick() : row));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(details);
    sirius = new Link(side, SWT.NONE);
    sirius.setText("<a>Open in Sirius</a>");
    GridDataFactory.swtDefaults().indent(6, 0).exclude(!SiriusDiagrams.available()).applyTo(sirius);
    sirius.addListener(
        SWT.Selection,
        event -> {
          if (Results.get().pick() instanceof Subject.OfDemand picked) {
            SiriusHooks.open(picked.demand());
          }
        });
    history = new ChartCanvas(sash, pick);
    share(false);
  }

  Page page() {
    return page;
  }

  void setPage(Page next) {
    page = next;
  }

  @Override
  public Control control() {
    return sash;
  }

  @Override
  public void show(Result result) {
    page.table().ifPresent(table::show);
    table.setVisible(page.table().isPresent());
    chart.show(page.chart());
    side.setVisible(!page.prompt().isEmpty());
    listed = null;
  }

  @Override
  public void follow(Result result, Subject pick) {
    Report report = result.report();
    Subject state =
        pick instanceof Subject.OfState
            ? pick
            : report.map().<Subject>map(Subject.OfState::new).orElse(pick);
    chart.select(state);
    history.select(state);
    details.select(pick);
    sirius.setVisible(pick instanceof Subject.OfDemand && SiriusDiagrams.available());
    // While the user goes through the details of a row, the row stays selected.
    boolean inDetails = listed != null && !page.details(pick) && !pick.equals(Subject.NOTHING);
    if (pick.equals(listed) || (inDetails && side.getVisible())) {
      return;
    }
    listed = pick;
    table.select(page.first() instanceof Subject.OfState ? state : pick);
    Optional<Table<?>> found = report.details().apply(pick).filter(unused -> page.details(pick));
    found.ifPresentOrElse(details::show, () -> details.clear(page.prompt()));
    if (found.isPresent() != hasDetails) {
      share(found.isPresent());
    }
    history.show(report.history().apply(pick));
    sash.layout();
  }

  /** Until there are details, their prompt leaves the room to the table's columns. */
  private void share(boolean withDetails) {
    hasDetails = withDetails;
    sash.setWeights(withDetails ? new int[] {8, 6, 4, 5} : new int[] {10, 9, 3, 5});
  }
}
