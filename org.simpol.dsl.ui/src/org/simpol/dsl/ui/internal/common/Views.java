package org.simpol.dsl.ui.internal.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** The identifiers that plugin.xml gives the views, and the page that they are on. */
public final class Views {
  public static final String ROUTES = "org.simpol.dsl.ui.routes";
  public static final String RESULTS = "org.simpol.dsl.ui.results";

  private Views() {}

  /** For the UI thread. */
  public static IWorkbenchPage activePage() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  /** The text editors of all windows, but for those that have not been shown yet. */
  public static List<ITextEditor> editors() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(ITextEditor.class::isInstance)
        .map(ITextEditor.class::cast)
        .toList();
  }

  /** Brings a view into sight, and leaves the focus where it is. */
  public static void show(IWorkbenchPage page, String view) {
    try {
      page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus());
    }
  }
}
