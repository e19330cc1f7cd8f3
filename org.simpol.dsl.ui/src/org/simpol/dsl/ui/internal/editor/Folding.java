package org.simpol.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.simpol.dsl.ide.Span;
import org.simpol.dsl.ui.internal.common.WholeLines;

/** Offers the folds of the text. One that starts where it did keeps its state. */
public final class Folding extends BackgroundReconciler<List<Span>> {
  public Folding() {
    super(400);
  }

  @Override
  protected List<Span> compute(IDocument document) {
    return Snapshots.of(document).folds();
  }

  @Override
  protected void show(ITextViewer viewer, List<Span> folds) {
    if (!(viewer instanceof ProjectionViewer projection) || !projection.isProjectionMode()) {
      return;
    }
    Map<Integer, Position> wanted = new HashMap<>();
    for (Span fold : folds) {
      Position lines = WholeLines.around(viewer.getDocument(), fold.offset(), fold.end());
      wanted.putIfAbsent(lines.getOffset(), lines);
    }
    ProjectionAnnotationModel model = projection.getProjectionAnnotationModel();
    List<Annotation> present = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(present::add);
    List<Annotation> gone = new ArrayList<>();
    for (Annotation fold : present) {
      Position now = model.getPosition(fold);
      Position next = now == null ? null : wanted.remove(now.getOffset());
      if (next == null) {
        gone.add(fold);
      } else if (!next.equals(now)) {
        model.modifyAnnotationPosition(fold, next);
      }
    }
    Map<Annotation, Position> added = new HashMap<>();
    wanted.values().forEach(lines -> added.put(new ProjectionAnnotation(), lines));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }
}
