package org.simpol.dsl.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Views;

/**
 * Keeps the editor's cursor and the pick together. It rests while the result is stale, when the
 * statements may no longer be where the run found them.
 */
final class EditorLink implements Results.Listener, ISelectionListener {
  private final Results results;

  /** Where the cursor was last seen or put. Merely activating the editor picks nothing. */
  private int cursor = -1;

  EditorLink(Results results) {
    this.results = results;
  }

  /** Opens the editor at the pick's statement, if it has one. */
  void open(IWorkbenchPage page) {
    results
        .result()
        .filter(result -> result.file().statements().of(results.pick()).isPresent())
        .flatMap(result -> result.source().open(page))
        .ifPresent(this::select);
  }

  @Override
  public void resultChanged() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      // Adding a listener again changes nothing.
      window.getSelectionService().addPostSelectionListener(this);
    }
    editors()
        .forEach(
            editor ->
                cursor =
                    ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());
  }

  @Override
  public void picked(Object origin) {
    if (origin != this) {
      editors().forEach(this::select);
    }
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (part instanceof ITextEditor editor
        && selection instanceof ITextSelection selected
        && selected.getOffset() != cursor
        && editors().contains(editor)) {
      cursor = selected.getOffset();
      Result result = current().orElseThrow();
      IDocument text = Edits.documentOf(editor);
      results
          .drawing()
          .map(drawing -> result.file().statements().at(cursor, text, drawing.state().problem()))
          .ifPresent(pick -> results.pick(pick, this));
    }
  }

  private Optional<Result> current() {
    return results.result().filter(result -> !results.isStale());
  }

  /** The open editors of the result's file that hold the text that it was made from. */
  private List<ITextEditor> editors() {
    return current().filter(result -> !result.file().isEdited()).stream()
        .flatMap(result -> Views.editors().stream().filter(result.source()::isShownIn))
        .toList();
  }

  private void select(ITextEditor editor) {
    current()
        .flatMap(result -> result.file().statements().of(results.pick(), Edits.documentOf(editor)))
        .ifPresent(
            statement -> {
              cursor = statement.getOffset();
              editor.selectAndReveal(statement.getOffset(), statement.getLength());
            });
  }
}
