package org.simpol.dsl.ui.internal.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.simpol.dsl.ui.internal.common.Views;

/** Opens the manual, which the bundle carries as web pages, in the system's browser. */
public final class Manual extends AbstractHandler {
  /** Unpacks the pages, if that has not been done yet. */
  public static Path firstPage() throws IOException {
    String folder =
        FileLocator.toFileURL(FrameworkUtil.getBundle(Manual.class).getEntry("manual/")).getPath();
    return new File(folder, "README.html").toPath();
  }

  /** The product has no help system, and the Help menu's own items ask no command's handler. */
  static void standInForHelp(Display display) {
    display.addFilter(
        SWT.Selection,
        event -> {
          if (event.widget instanceof MenuItem item && answers(item)) {
            show();
          }
        });
  }

  /** Whether this is one of Eclipse's items that ask for its help system. */
  public static boolean answers(MenuItem item) {
    return item.getData() instanceof IContributionItem contributed
        && Stream.of(
                ActionFactory.HELP_CONTENTS, ActionFactory.HELP_SEARCH, ActionFactory.DYNAMIC_HELP)
            .anyMatch(action -> action.getId().equals(contributed.getId()));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    show();
    return null;
  }

  private static void show() {
    Shell shell = Views.activePage().getWorkbenchWindow().getShell();
    try {
      Path page = firstPage();
      if (!Program.launch(page.toString())) {
        MessageDialog.openInformation(
            shell,
            "SimPol Manual",
            "No web browser could be started. The manual begins at " + page);
      }
    } catch (IOException e) {
      MessageDialog.openError(shell, "SimPol Manual", "Cannot unpack it: " + e.getMessage());
    }
  }
}
