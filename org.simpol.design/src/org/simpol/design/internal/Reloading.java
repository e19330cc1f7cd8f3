package org.simpol.design.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.simpol.report.result.Result;

/**
 * Keeps open diagrams whole while their files are written anew, by the workbench or from a shell.
 *
 * <p>Sirius reloads the result, then the .aird, and after each tells the editors to show what is
 * there. Our .aird has no styles, which Sirius adds only when it opens an editor; so here they are
 * added before an editor that is open already looks.
 */
final class Reloading {
  /** The UI thread may in turn be waiting for the job that reloads. */
  private static final int PATIENCE_SECONDS = 15;

  private Reloading() {}

  static void install() throws CoreException {
    Sirius.onReload(Reloading::before, Reloading::after);
  }

  /**
   * Waits until the editors show what their sessions have reloaded, which they do as the workspace
   * is refreshed. An editor that hears of a command halfway through that logs an error.
   */
  static void await() {
    try {
      awaitEditors();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  /** Lets the editors finish with the previous file, and has them keep their zoom. */
  private static void before(Sirius session) {
    try {
      if (isOurs(session) && Display.getCurrent() == null) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        display.asyncExec(() -> SafeRunner.run(session::rememberZoom));
        display.asyncExec(() -> SafeRunner.run(session::detachEditors));
        awaitEditors();
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for the work that is queued for the UI thread, where editors follow their session. */
  private static void awaitEditors() throws InterruptedException {
    // A syncExec would jump the queue as soon as an editor waits for a lock.
    CountDownLatch done = new CountDownLatch(1);
    PlatformUI.getWorkbench().getDisplay().asyncExec(done::countDown);
    done.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private static void after(Sirius session) {
    try {
      if (isOurs(session)) {
        for (Map.Entry<IEditorPart, String> open : session.editors().entrySet()) {
          follow(session, open.getKey(), open.getValue());
        }
        session.commands().flush();
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** Styles an editor's reloaded diagram, or closes the editor if its demand is gone. */
  private static void follow(Sirius session, IEditorPart editor, String view) throws CoreException {
    Optional<EObject> diagram = session.diagramOfView(view);
    if (diagram.isEmpty()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .syncExec(() -> editor.getSite().getPage().closeEditor(editor, false));
    } else if (!Sirius.shows(editor, diagram.get())) {
      session.refresh(diagram.get());
    }
  }

  private static boolean isOurs(Sirius session) throws CoreException {
    return PlatformUI.isWorkbenchRunning()
        && session.resource().getResourceSet().getResources().stream()
            .flatMap(file -> file.getContents().stream())
            .anyMatch(Result.class::isInstance);
  }
}
