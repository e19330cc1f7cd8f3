package org.simpol.dsl.ui.internal.wizards;

import java.net.URI;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates the {@link ExampleProject} under a name of the user's choice. */
public final class ExampleProjectWizard extends FileWizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  public ExampleProjectWizard() {
    super("New SimPol Example Project");
  }

  @Override
  public void addPages() {
    page.setTitle("SimPol Example Project");
    page.setDescription("Create a project with example networks. Open one, and press F9.");
    page.setInitialProjectName("SimPol " + ExampleProject.NAME);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      URI location = page.useDefaults() ? null : page.getLocationURI();
      return finishWith(ExampleProject.create(page.getProjectHandle(), location));
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
