package org.simpol.dsl.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message.Severity;
import org.simpol.report.text.Figures;
import org.simpol.solver.Policy;

/** A change to a file's text that is made in its editor, where the user sees it and can undo it. */
public record Rewrite(String label, Source source, Change change) {
  /** Works the edits out, or says why the text cannot take them. */
  public interface Change {
    List<Edit> in(NetplanDocument text) throws BadInputException;
  }

  /** What of a result can be written back into its file. */
  public static Optional<Rewrite> offeredBy(Result result) {
    if (!result.source().isNetplan()) {
      return Optional.empty();
    } else if (!result.capacities().isEmpty()) {
      return Optional.of(
          new Rewrite(
              "Apply the Purchases", result.source(), text -> text.upgrade(result.capacities())));
    }
    Policy stated = result.policy();
    return result
        .plan()
        .filter(plan -> result.request().question().id().equals("tradeoff"))
        .map(plan -> Figures.alpha(plan.policy().alpha()))
        .filter(alpha -> !alpha.equals(Figures.alpha(stated.alpha())))
        .map(
            alpha ->
                new Rewrite(
                    "Write α = " + alpha + " into Policy " + stated.name(),
                    result.source(),
                    text -> text.setAlpha(stated.name(), Double.parseDouble(alpha))));
  }

  public void apply(IWorkbenchPage page) {
    ITextEditor editor = source.open(page).orElse(null);
    if (editor == null) {
      return;
    }
    NetplanDocument snapshot = Snapshots.of(Edits.documentOf(editor));
    try {
      List<Edit> edits = change.in(snapshot);
      if (Edits.apply(editor, snapshot, edits) && !edits.isEmpty()) {
        editor.selectAndReveal(edits.get(0).span().offset(), edits.get(0).text().length());
      }
    } catch (BadInputException e) {
      Results.tell(Notice.of(Severity.WARNING, e.messages().get(0).text()));
    }
  }
}
