package org.simpol.dsl.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.simpol.dsl.ide.Span;

/** Marks every mention of the name at the cursor. */
public final class Occurrences extends BackgroundReconciler<List<Span>> {
  private static final String EDITOR = "org.eclipse.ui.genericeditor";

  private final Annotations marks = new Annotations();
  private volatile int cursor;

  public Occurrences() {
    super(150);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    if (viewer.getSelectionProvider() instanceof IPostSelectionProvider selections) {
      selections.addPostSelectionChangedListener(
          event -> {
            if (event.getSelection() instanceof ITextSelection selection) {
              cursor = selection.getOffset();
              refresh();
            }
          });
    }
  }

  @Override
  protected List<Span> compute(IDocument document) {
    boolean wanted =
        Platform.getPreferencesService()
            .getBoolean(EDITOR, EDITOR + ".togglehighlight", true, null);
    return wanted ? Snapshots.of(document).occurrences(cursor) : List.of();
  }

  @Override
  protected void show(ITextViewer viewer, List<Span> mentions) {
    Map<Annotation, Position> next = new HashMap<>();
    for (Span mention : mentions) {
      next.put(
          new Annotation(EDITOR + ".text", false, null),
          new Position(mention.offset(), mention.length()));
    }
    marks.replace(viewer, next);
  }
}
