package org.simpol.dsl.ui.internal.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Icons;

/** A wizard that ends by showing a file in the explorer and in its editor. */
abstract class FileWizard extends Wizard implements IWorkbenchWizard {
  private IStructuredSelection selection = StructuredSelection.EMPTY;

  FileWizard(String title) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icons.of("wizard"));
  }

  @Override
  public final void init(IWorkbench workbench, IStructuredSelection selected) {
    selection = selected;
  }

  /**
   * Where a new file goes unless the user says otherwise: to the selection, or the only project.
   */
  final IStructuredSelection destination() {
    IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
    return IDE.computeSelectedResources(selection).isEmpty() && projects.length > 0
        ? new StructuredSelection(projects[0])
        : selection;
  }

  final boolean finishWith(@Nullable IFile file) {
    if (file != null) {
      Opener.show(file);
    }
    return file != null;
  }
}
