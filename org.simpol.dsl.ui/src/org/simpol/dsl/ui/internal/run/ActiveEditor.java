package org.simpol.dsl.ui.internal.run;

import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.results.Drawing;
import org.simpol.dsl.ui.internal.results.FileState;
import org.simpol.dsl.ui.internal.results.LoadedFile;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.Unrouted;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.Problem;

/**
 * Turns the views to the network in the editor that is in front. At each pause in typing it plans
 * again if the switch is on, and otherwise draws a network that has no result yet.
 */
public final class ActiveEditor implements IPartListener2, IDocumentListener {
  private static final int PAUSE_MILLIS = 300;
  private static final ActiveEditor INSTANCE = new ActiveEditor();

  private final Runnable afterPause = this::catchUp;
  private @Nullable ITextEditor editor;
  private @Nullable IDocument document;
  private @Nullable Job drawing;

  private ActiveEditor() {}

  /** Follows the editors of a window. For the UI thread; a second call changes nothing. */
  public static void follow(IWorkbenchWindow window) {
    window.getPartService().addPartListener(INSTANCE);
    if (window.getActivePage() != null) {
      INSTANCE.turnTo(window.getActivePage().getActiveEditor());
    }
  }

  /** The switch has been turned. */
  static void switched() {
    Runs.cancelAsTyped();
    INSTANCE.catchUp();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    turnTo(part.getPart(false));
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    turnTo(part.getPart(false));
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      listenTo(null);
      turnTo(part.getPart(false));
    }
  }

  /** A closed file's result goes once the views turn elsewhere, so that it takes no memory. */
  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      Runs.cancelAsTyped();
      listenTo(null);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    Runs.cancelAsTyped();
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    Results.get().setCatchingUp(AsYouTypeSwitch.isOn());
    Display.getDefault().timerExec(PAUSE_MILLIS, afterPause);
  }

  private void turnTo(@Nullable IWorkbenchPart part) {
    if (part instanceof ITextEditor next) {
      Source source = Source.of(next.getEditorInput()).filter(Source::isNetplan).orElse(null);
      if (source != null) {
        Results.get().turnTo(source);
        boolean isAnother = next != editor;
        if (isAnother) {
          Results.get().forget(file -> !file.equals(source) && !file.isOpen());
          listenTo(next);
        }
        // A table may have been edited meanwhile.
        if (Results.get().isStale() || (isAnother && !Results.get().of(source).hasResult())) {
          catchUp();
        }
      }
    }
  }

  private void listenTo(@Nullable ITextEditor next) {
    if (document != null) {
      document.removeDocumentListener(this);
    }
    editor = next;
    document = next == null ? null : Edits.documentOf(next);
    if (document != null) {
      document.addDocumentListener(this);
    }
  }

  private void catchUp() {
    Results.get().setCatchingUp(false);
    ITextEditor typedIn = editor;
    Source source = typedIn == null ? null : Source.of(typedIn.getEditorInput()).orElse(null);
    if (typedIn == null || source == null || !UiThread.isAlive()) {
      return;
    }
    FileState file = Results.get().of(source);
    if (!file.hasResult()) {
      draw(source, file);
    }
    if (AsYouTypeSwitch.isOn()) {
      Runs.startAsTyped(typedIn.getSite().getPage(), file.request());
    }
  }

  private void draw(Source source, FileState file) {
    Job job =
        Job.createSystem(
            "Drawing " + source.name(),
            (ICoreRunnable)
                monitor ->
                    network(source, file)
                        .ifPresent(map -> UiThread.later(() -> show(source, file, map, monitor))));
    if (drawing != null) {
      drawing.cancel();
    }
    drawing = job;
    job.schedule();
  }

  private static Optional<Drawing> network(Source source, FileState file) {
    try {
      Problem problem = LoadedFile.of(source).problem();
      return Optional.of(problem)
          .filter(it -> !it.nodes().isEmpty())
          .map(Unrouted::of)
          .map(file::drawing);
    } catch (BadInputException shownByTheEditor) {
      return Optional.empty();
    }
  }

  private static void show(Source source, FileState file, Drawing map, IProgressMonitor monitor) {
    if (!monitor.isCanceled() && !file.hasResult() && source.isOpen()) {
      Results.get().preview(source, map);
    }
  }
}
