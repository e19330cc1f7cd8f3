package org.simpol.dsl.ui.internal.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.Views;

/** Brings a file before the user. */
public final class Opener {
  private Opener() {}

  /** Selects a file in the explorer and opens its editor. Call it on the UI thread. */
  public static void show(IFile file) {
    IWorkbenchWindow window = Views.activePage().getWorkbenchWindow();
    BasicNewResourceWizard.selectAndReveal(file, window);
    Source.of(file).ifPresent(source -> source.open(window.getActivePage()));
  }
}
