package org.simpol.dsl.ui.internal.tables;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.view.Sheets;

/** The links, beside the demands on the picked link or at the picked node. */
final class LinksTab implements Tab {
  private final SashForm sash;
  private final SheetTable links;
  private final SheetTable demands;
  private Pick listed = Pick.NOTHING;

  LinksTab(Composite parent) {
    sash = new SashForm(parent, SWT.HORIZONTAL);
    links = new SheetTable(sash, this::pick);
    demands = new SheetTable(sash, this::pick);
    sash.setWeights(3, 2);
  }

  @Override
  public Control control() {
    return sash;
  }

  @Override
  public void show(Result result) {
    links.show(() -> Sheets.links(result.plan()));
    listed = Pick.NOTHING;
    demands.clear("Select a link to list the demands on it.");
  }

  @Override
  public void follow(Result result, Pick pick) {
    demands.select(pick instanceof Pick.OfDemand picked ? picked.demand() : pick);
    // While the user goes through the demands of a link, the link stays selected.
    if (pick instanceof Pick.OfDemand || pick.equals(listed)) {
      return;
    }
    listed = pick;
    links.select(pick instanceof Pick.OfChannel picked ? picked.channel() : pick);
    if (pick instanceof Pick.OfChannel picked) {
      demands.show(() -> Sheets.demandsOn(result.plan(), picked.channel()));
    } else if (pick instanceof Pick.OfNode picked) {
      demands.show(() -> Sheets.demandsAt(result.plan(), picked.node()));
    } else {
      demands.clear("Select a link to list the demands on it.");
    }
  }

  private void pick(Object row) {
    Results.get().pick(Pick.of(row), this);
  }
}
