package org.simpol.design.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.report.diagram.Bounds;

/**
 * Opens a diagram at a zoom that can be read: all of it, or else what matters most. For the UI
 * thread.
 */
final class Framing {
  private static final double SMALLEST_READABLE_ZOOM = 0.75;

  private Framing() {}

  /** A diagram that would be too small to read beside the views gets the whole window. */
  static void frame(IEditorPart editor, Bounds focus) throws CoreException {
    IWorkbenchPage page = editor.getSite().getPage();
    // A new editor may not have its size yet.
    editor.getSite().getShell().layout(true, true);
    if (!Sirius.fit(editor, SMALLEST_READABLE_ZOOM, focus)) {
      Control canvas = Sirius.canvas(editor);
      canvas.addListener(
          SWT.Resize,
          new Listener() {
            @Override
            public void handleEvent(Event resized) {
              canvas.removeListener(SWT.Resize, this);
              canvas.getDisplay().asyncExec(() -> fitAgain(editor, canvas, focus));
            }
          });
      if (!page.isPageZoomed()) {
        page.toggleZoom(page.getReference(editor));
      }
    }
  }

  private static void fitAgain(IEditorPart editor, Control canvas, Bounds focus) {
    if (!canvas.isDisposed()) {
      SafeRunner.run(() -> Sirius.fit(editor, SMALLEST_READABLE_ZOOM, focus));
    }
  }
}
