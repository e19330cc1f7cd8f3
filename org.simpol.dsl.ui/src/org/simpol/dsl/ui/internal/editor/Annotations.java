package org.simpol.dsl.ui.internal.editor;

import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** One feature's annotations in a viewer, which are replaced together. */
public final class Annotations {
  private Annotation[] present = {};

  public void replace(ITextViewer viewer, Map<Annotation, Position> next) {
    if (viewer instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension model
        && (present.length > 0 || !next.isEmpty())) {
      model.replaceAnnotations(present, next);
      present = next.keySet().toArray(Annotation[]::new);
    }
  }
}
