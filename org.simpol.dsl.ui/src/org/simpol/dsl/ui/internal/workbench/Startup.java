package org.simpol.dsl.ui.internal.workbench;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.editor.EditingContext;
import org.simpol.dsl.ui.internal.problems.WorkspaceChecker;
import org.simpol.dsl.ui.internal.run.ActiveEditor;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.dsl.ui.internal.wizards.ExampleProject;
import org.simpol.dsl.ui.internal.wizards.ImportWizard;
import org.simpol.dsl.ui.internal.wizards.Opener;
import org.simpol.solver.Planner;

/** Starts the checking of files and, in SimPol's own workbench, opens something to work on. */
public final class Startup implements IStartup {
  private static final String PRODUCT = "org.simpol.dsl.ui.product";
  private static final QualifiedName STARTED = new QualifiedName("org.simpol.dsl.ui", "started");

  @Override
  public void earlyStartup() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.syncExec(EditingContext::install);
    SiriusHooks.install();
    display.syncExec(Startup::followEditors);
    try {
      WorkspaceChecker.start();
      if (Platform.getProduct() != null && Platform.getProduct().getId().equals(PRODUCT)) {
        display.syncExec(() -> Manual.standInForHelp(display));
        welcome(display);
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  private static void followEditors() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Stream.of(workbench.getWorkbenchWindows()).forEach(ActiveEditor::follow);
    workbench.addWindowListener(
        new IWindowListener() {
          @Override
          public void windowActivated(IWorkbenchWindow window) {}

          @Override
          public void windowDeactivated(IWorkbenchWindow window) {}

          @Override
          public void windowClosed(IWorkbenchWindow window) {}

          @Override
          public void windowOpened(IWorkbenchWindow window) {
            ActiveEditor.follow(window);
          }
        });
    // The first plan should not wait for the solver's libraries.
    Job.createSystem("Loading the solver", (ICoreRunnable) monitor -> warmUp()).schedule();
  }

  private static void warmUp() {
    try {
      Planner.warmUp();
    } catch (UnsatisfiedLinkError saidByTheFirstRun) {
      // The editor works without the solver.
    }
  }

  private static void welcome(Display display) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    String requested = System.getProperty("simpol.open");
    if (root.getPersistentProperty(STARTED) == null && root.getProjects().length == 0) {
      root.setPersistentProperty(STARTED, "true");
      display.syncExec(Startup::enlargeWindow);
      IFile example = ExampleProject.create(root.getProject(ExampleProject.NAME), null);
      if (requested == null) {
        display.syncExec(() -> Opener.show(example));
      }
    }
    if (requested != null) {
      open(Path.of(requested), display);
    }
  }

  private static void open(Path requested, Display display) throws CoreException {
    IFile file = OutsideFiles.link(requested);
    if (Source.isNetplanName(file.getName())) {
      display.syncExec(() -> Opener.show(file));
    } else {
      ImportWizard wizard = new ImportWizard(requested.toString());
      wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(file));
      display.asyncExec(() -> new WizardDialog(window(), wizard).open());
    }
  }

  /** Eclipse's first window is too small for an editor, a map and tables. */
  private static void enlargeWindow() {
    Shell window = window();
    Rectangle screen = window.getMonitor().getClientArea();
    int width = Math.min(screen.width, 1600);
    int height = Math.min(screen.height, 1000);
    window.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  private static Shell window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }
}
