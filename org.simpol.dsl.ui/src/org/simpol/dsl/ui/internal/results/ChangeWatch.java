package org.simpol.dsl.ui.internal.results;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.simpol.dsl.ui.internal.common.UiThread;

/**
 * Notices when the files of the result change. It polls, because a demand table may lie outside the
 * workspace and be saved by a spreadsheet, of which Eclipse hears nothing.
 */
final class ChangeWatch extends Job {
  private static final long PAUSE_MILLIS = 400;

  private final Results results;

  ChangeWatch(Results results) {
    super("Watching the planned files");
    this.results = results;
    setSystem(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Result watched = results.result().orElse(null);
    if (watched == null || !UiThread.isAlive()) {
      return Status.OK_STATUS;
    }
    if (watched.source().file().filter(file -> !file.exists()).isPresent()) {
      whileShown(watched, () -> results.forget(watched.source()::equals));
    } else if (!results.isCatchingUp()) {
      boolean stale = watched.file().isOutdated();
      if (stale != results.isStale()) {
        whileShown(watched, () -> results.setStale(stale));
      }
    }
    schedule(PAUSE_MILLIS);
    return Status.OK_STATUS;
  }

  private void whileShown(Result watched, Runnable change) {
    UiThread.later(
        () -> results.result().filter(shown -> shown == watched).ifPresent(shown -> change.run()));
  }
}
