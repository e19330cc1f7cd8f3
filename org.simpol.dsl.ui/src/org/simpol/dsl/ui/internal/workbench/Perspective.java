package org.simpol.dsl.ui.internal.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.simpol.dsl.ui.internal.common.Views;

/** Files on the left, the editor beside the routes, and the results below both. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.simpol.dsl.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.15f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.64f, editor);
    below.addView(Views.RESULTS);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    below.addPlaceholder(IPageLayout.ID_PROP_SHEET);
    layout.createFolder("routes", IPageLayout.RIGHT, 0.45f, editor).addView(Views.ROUTES);

    layout.addShowViewShortcut(Views.ROUTES);
    layout.addShowViewShortcut(Views.RESULTS);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addNewWizardShortcut("org.simpol.dsl.ui.newNetwork");
    layout.addNewWizardShortcut("org.simpol.dsl.ui.newExamples");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
