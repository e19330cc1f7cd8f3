package org.simpol.dsl.ui.internal.wizards;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.simpol.dsl.ui.internal.common.Source;

/** Brings a file before the user. */
public final class Opener {
  private Opener() {}

  /** Selects a file in the explorer and opens its editor. Call it on the UI thread. */
  public static void show(IFile file) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    BasicNewResourceWizard.selectAndReveal(file, window);
    Source.of(file).ifPresent(source -> source.open(window.getActivePage()));
  }
}
