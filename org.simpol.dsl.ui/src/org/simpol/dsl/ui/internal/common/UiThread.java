package org.simpol.dsl.ui.internal.common;

import org.eclipse.ui.PlatformUI;

/** The way back from a background job. */
public final class UiThread {
  private UiThread() {}

  /** Whether the workbench is up, and not about to close. */
  public static boolean isAlive() {
    return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
  }

  /** Runs a change on the UI thread, unless the workbench has closed. */
  public static void later(Runnable change) {
    if (isAlive()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(change);
    }
  }
}
