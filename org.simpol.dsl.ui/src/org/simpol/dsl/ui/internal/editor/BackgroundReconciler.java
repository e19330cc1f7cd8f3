package org.simpol.dsl.ui.internal.editor;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.UiThread;

/**
 * Follows the text of a viewer: after each change it works something out in the background, and
 * shows that on the UI thread unless the text has changed again. So typing waits for nothing.
 */
public abstract class BackgroundReconciler<T> implements IReconciler {
  private final int delay;
  private final Job job =
      Job.createSystem("Reading the network", (ICoreRunnable) monitor -> work());
  private final IDocumentListener edits =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
          outdate();
        }

        @Override
        public void documentChanged(DocumentEvent event) {
          refresh();
        }
      };
  private final ITextInputListener inputs =
      new ITextInputListener() {
        @Override
        public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
          follow(null);
        }

        @Override
        public void inputDocumentChanged(IDocument old, IDocument next) {
          follow(next);
        }
      };
  private @Nullable ITextViewer viewer;
  private volatile @Nullable IDocument document;

  /** Stands for the present state of the text, and is absent while that changes. */
  private volatile @Nullable Object state;

  private @Nullable Object shown;

  /** Takes the pause in typing, in milliseconds, after which the work starts. */
  protected BackgroundReconciler(int delay) {
    this.delay = delay;
  }

  /** Runs in the background. */
  protected abstract T compute(IDocument document);

  /** Runs on the UI thread, with a result that fits the viewer's text. */
  protected abstract void show(ITextViewer viewer, T result);

  /** The viewer no longer shows this document. */
  protected void left(IDocument document) {}

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    textViewer.addTextInputListener(inputs);
    follow(textViewer.getDocument());
  }

  @Override
  public void uninstall() {
    follow(null);
    if (viewer != null) {
      viewer.removeTextInputListener(inputs);
      viewer = null;
    }
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  protected final void refresh() {
    state = new Object();
    job.cancel();
    job.schedule(delay);
  }

  /** Whether the result last shown still fits the text. */
  protected final boolean isCurrent() {
    return shown != null && shown == state;
  }

  private void outdate() {
    state = null;
  }

  private void follow(@Nullable IDocument next) {
    IDocument old = document;
    outdate();
    document = next;
    if (old != null) {
      old.removeDocumentListener(edits);
      left(old);
    }
    if (next != null) {
      next.addDocumentListener(edits);
      refresh();
    }
  }

  private void work() {
    Object started = state;
    IDocument text = document;
    if (started != null && text != null) {
      T result = compute(text);
      UiThread.later(
          () -> {
            if (started == state && viewer != null && viewer.getTextWidget() != null) {
              shown = started;
              show(viewer, result);
            }
          });
    }
  }
}
