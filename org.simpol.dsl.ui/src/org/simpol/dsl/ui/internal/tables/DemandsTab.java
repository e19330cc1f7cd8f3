package org.simpol.dsl.ui.internal.tables;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.view.Sheets;

/** The demands, beside the paths of the picked one. */
final class DemandsTab implements Tab {
  private final SashForm sash;
  private final SheetTable demands;
  private final SheetTable paths;
  private final Link sirius;

  DemandsTab(Composite parent) {
    sash = new SashForm(parent, SWT.HORIZONTAL);
    demands = new SheetTable(sash, row -> Results.get().pick(Pick.of(row), this));
    Composite side = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(side);
    paths = new SheetTable(side, row -> {});
    GridDataFactory.fillDefaults().grab(true, true).applyTo(paths);
    sirius = new Link(side, SWT.NONE);
    sirius.setText("<a>Open in Sirius</a>");
    GridDataFactory.swtDefaults().indent(6, 0).exclude(!SiriusDiagrams.available()).applyTo(sirius);
    sirius.addListener(
        SWT.Selection,
        event -> {
          if (Results.get().pick() instanceof Pick.OfDemand picked) {
            SiriusHooks.open(picked.demand());
          }
        });
    sash.setWeights(5, 4);
  }

  @Override
  public Control control() {
    return sash;
  }

  @Override
  public void show(Result result) {
    demands.show(() -> Sheets.demands(result.plan()));
  }

  @Override
  public void follow(Result result, Pick pick) {
    sirius.setVisible(pick instanceof Pick.OfDemand && SiriusDiagrams.available());
    if (pick instanceof Pick.OfDemand picked) {
      demands.select(picked.demand());
      paths.show(() -> Sheets.paths(result.plan(), picked.demand()));
    } else {
      demands.select(pick);
      paths.clear("Select a demand to list its paths.");
    }
  }
}
