package org.simpol.dsl.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ui.internal.common.Edits;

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
        .filter(result -> result.reading().places().of(results.pick()).isPresent())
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
      current()
          .ifPresent(
              result ->
                  results.pick(
                      result.reading().places().at(cursor, Edits.documentOf(editor)), this));
    }
  }

  private Optional<Result> current() {
    return results.result().filter(result -> !results.isStale());
  }

  /** The open editors of the result's file that have no unsaved changes. */
  private List<ITextEditor> editors() {
    List<ITextEditor> editors = new ArrayList<>();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          if (reference.getEditor(false) instanceof ITextEditor editor
              && !editor.isDirty()
              && current().filter(result -> result.source().isShownIn(editor)).isPresent()) {
            editors.add(editor);
          }
        }
      }
    }
    return editors;
  }

  private void select(ITextEditor editor) {
    current()
        .flatMap(result -> result.reading().places().of(results.pick(), Edits.documentOf(editor)))
        .ifPresent(
            statement -> {
              cursor = statement.getOffset();
              editor.selectAndReveal(statement.getOffset(), statement.getLength());
            });
  }
}
