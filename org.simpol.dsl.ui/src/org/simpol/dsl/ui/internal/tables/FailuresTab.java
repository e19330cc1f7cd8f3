package org.simpol.dsl.ui.internal.tables;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.dsl.ui.internal.results.Pick;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.report.view.Sheets;
import org.simpol.solver.Failure;
import org.simpol.solver.FailureReport;

/** The failures, worst first, beside the links' worst loads or what the picked one does. */
final class FailuresTab implements Tab {
  private final Offer offer;
  private final SheetTable failures;
  private final SheetTable effects;

  FailuresTab(Composite parent, IWorkbenchPage page) {
    offer =
        new Offer(
            parent,
            "What happens to this plan when a link or a risk group fails? SimPol tries each in turn.");
    offer.button("Try Link Failures", Request.Kind.FAILURES, page);
    offer.button("Try Link and Node Failures", Request.Kind.FAILURES_WITH_NODES, page);
    failures = new SheetTable(offer.content(), row -> Results.get().pick(Pick.of(row), this));
    effects = new SheetTable(offer.content(), row -> {});
    offer.content().setWeights(5, 3);
  }

  @Override
  public Control control() {
    return offer;
  }

  @Override
  public void show(Result result) {
    Optional<FailureReport> report = result.findings().failures();
    offer.showContent(report.isPresent());
    report.ifPresentOrElse(
        found -> failures.show(() -> Sheets.failures(found)), () -> failures.clear(""));
  }

  @Override
  public void follow(Result result, Pick pick) {
    if (!(pick instanceof Pick.OfFailure picked)) {
      failures.select(pick);
      result
          .findings()
          .failures()
          .ifPresent(report -> effects.show(() -> Sheets.worstLoads(report)));
      return;
    }
    Failure failure = picked.failure();
    failures.select(failure);
    if (failure.disconnected().isEmpty()) {
      effects.show(() -> Sheets.linksAfter(result.plan(), failure));
    } else {
      effects.show(() -> Sheets.cutOff(result.plan(), failure));
    }
  }
}
