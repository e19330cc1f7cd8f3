package org.simpol.dsl.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.WorkbenchWords;
import org.simpol.io.ImportOptions;
import org.simpol.model.files.BadInputException;

/** Converts another tool's file to a .netplan, whose heading lists what had to be assumed. */
public final class ImportWizard extends FileWizard implements IImportWizard {
  private static final String DESTINATION = "destination";

  private final ImportPage source;

  public ImportWizard() {
    this("");
  }

  /** Starts with a file filled in. */
  public ImportWizard(String file) {
    super("Import into SimPol");
    source = new ImportPage(file);
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage(DESTINATION, destination()) {
          private String proposed = "";

          @Override
          public void setVisible(boolean visible) {
            if (visible && getFileName().replace(".netplan", "").equals(proposed)) {
              proposed =
                  String.valueOf(source.choice().source().getFileName())
                      .replaceFirst("\\.[^.]*$", "");
              setFileName(proposed + ".netplan");
            }
            super.setVisible(visible);
          }

          @Override
          protected boolean validatePage() {
            boolean valid = super.validatePage();
            if (valid && getFileName().startsWith(".")) {
              setErrorMessage("A name that starts with a dot would hide the file.");
              return false;
            }
            return valid;
          }

          /** The advanced part would offer a link, where this page is to name a new file. */
          @Override
          protected void createAdvancedControls(Composite parent) {}

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }
        };
    page.setTitle("Import a Network");
    page.setDescription(
        "Choose where the .netplan goes. A large matrix goes into a CSV beside it.");
    page.setFileExtension("netplan");
    addPage(source);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    WizardNewFileCreationPage page = (WizardNewFileCreationPage) getPage(DESTINATION);
    IPath path = page.getContainerFullPath().append(page.getFileName());
    IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
    Path from = source.choice().source();
    ImportOptions options = source.choice().options();
    try {
      getContainer().run(true, false, monitor -> convert(from, options, file, monitor));
      return finishWith(file);
    } catch (InvocationTargetException e) {
      ((WizardPage) getContainer().getCurrentPage())
          .setErrorMessage(Source.describe(e.getTargetException()));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  private static void convert(Path from, ImportOptions options, IFile to, IProgressMonitor monitor)
      throws InvocationTargetException {
    monitor.beginTask("Importing " + from.getFileName(), IProgressMonitor.UNKNOWN);
    try {
      IPath location = to.getLocation();
      if (location == null || Files.exists(location.toPath())) {
        throw new IOException("Cannot create " + to.getName() + " there. Choose another name.");
      }
      new ContainerGenerator(to.getParent().getFullPath()).generateContainer(null);
      NetworkFiles.convert(from, options, location.toPath(), WorkbenchWords::of);
      to.getParent().refreshLocal(IResource.DEPTH_ONE, null);
    } catch (BadInputException | IOException | CoreException e) {
      throw new InvocationTargetException(e);
    }
  }
}
