package org.simpol.dsl.ui.internal.tables;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.editor.Snapshots;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.text.Figures;
import org.simpol.report.view.Sheets;
import org.simpol.solver.Plan;
import org.simpol.solver.Policy;
import org.simpol.solver.Tradeoff;

/** The curve beside its points. Picking one shows that plan everywhere. */
final class TradeoffTab implements Tab {
  private final Offer offer;
  private final CurveCanvas curve;
  private final SheetTable points;
  private final Button write;
  private @Nullable Tradeoff listed;

  TradeoffTab(Composite parent, IWorkbenchPage page) {
    offer =
        new Offer(
            parent,
            "How many paths does a little more congestion save? SimPol plans for a range of α.");
    offer.button("Trace the Trade-off", Request.Kind.TRADEOFF, page);
    curve = new CurveCanvas(offer.content(), TradeoffTab::pick);
    Composite side = new Composite(offer.content(), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).extendedMargins(0, 0, 0, 2).applyTo(side);
    points = new SheetTable(side, row -> pick((Plan) row));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(points);
    write = new Button(side, SWT.PUSH);
    write.addListener(
        SWT.Selection,
        event -> Results.get().result().ifPresent(result -> writeAlpha(page, result)));
    offer.content().setWeights(4, 3);
  }

  @Override
  public Control control() {
    return offer;
  }

  @Override
  public void show(Result result) {
    Tradeoff tradeoff = result.findings().tradeoff().orElse(null);
    offer.showContent(tradeoff != null);
    curve.show(tradeoff, result.plan());
    if (tradeoff == null) {
      points.clear("");
    } else if (tradeoff != listed) {
      points.show(() -> Sheets.points(tradeoff));
    }
    listed = tradeoff;
    points.select(result.plan());
    Policy policy = result.plan().policy();
    String label = "Write α = " + Figures.alpha(policy.alpha()) + " into Policy " + policy.name();
    write.setText(LegacyActionTools.escapeMnemonics(label));
    write.setEnabled(result.source().isNetplan());
    write.requestLayout();
  }

  /** Edits the policy in the editor, where the user sees it and can undo it. */
  private static void writeAlpha(IWorkbenchPage page, Result result) {
    ITextEditor editor = result.source().open(page).orElse(null);
    if (editor == null) {
      return;
    }
    Policy policy = result.plan().policy();
    NetplanDocument snapshot = Snapshots.of(Edits.documentOf(editor));
    List<Edit> edits =
        snapshot.setAlpha(policy.name(), Double.parseDouble(Figures.alpha(policy.alpha())));
    if (Edits.apply(editor, snapshot, edits) && !edits.isEmpty()) {
      editor.selectAndReveal(edits.get(0).span().offset(), edits.get(0).text().length());
    }
  }

  private static void pick(Plan point) {
    Optional<Result> shown = Results.get().result();
    if (shown
        .filter(result -> result.plan() != point && result.problem() == point.problem())
        .isPresent()) {
      Results.get().show(shown.map(result -> result.showing(point)));
      SiriusHooks.refresh();
    }
  }
}
