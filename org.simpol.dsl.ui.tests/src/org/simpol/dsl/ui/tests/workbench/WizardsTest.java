package org.simpol.dsl.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simpol.dsl.ui.tests.Workbench.click;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.later;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.Workbench.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.importers.NetworkFiles;

/** Also runs in a plain platform, into which SimPol was installed from the update site. */
@WorkbenchTest
class WizardsTest {
  private static final String GML =
      """
      graph [
        node [ id 0 label "Oslo" ]
        node [ id 1 label "Bergen" ]
        edge [ source 0 target 1 ]
      ]
      """;

  @Test
  void aNewNetworkCanBePlannedAtOnce() {
    click(start(PlatformUI.getWorkbench().getNewWizardRegistry(), "newNetwork"), "Finish");

    // 12 + 2 Gbps leave A on two links of 10.
    assertThat(congestionOf("network.netplan")).isCloseTo(0.7, within(1e-6));
  }

  @Test
  void theExampleProjectHasTheExamplesAndPlansOne() throws CoreException {
    click(start(PlatformUI.getWorkbench().getNewWizardRegistry(), "newExamples"), "Finish");
    IProject examples = project().getWorkspace().getRoot().getProject("SimPol Examples");

    assertThat(congestionOf("abilene.netplan")).isBetween(0.5, 1.0);
    assertThat(examples.getFile("europe-traffic.csv").exists()).isTrue();
    inUi(() -> page().closeAllEditors(false));
    examples.delete(true, null);
  }

  @Test
  void importsAFileWithTheCapacityGiven(@TempDir Path folder)
      throws IOException, BadInputException {
    Shell wizard = startImport(Files.writeString(folder.resolve("fjord.gml"), GML));
    inUi(() -> widgets(Text.class, pageOf(wizard).getControl()).get(2).setText("40 Gbps"));

    click(wizard, "Next >");
    click(wizard, "Finish");

    expect(() -> page().getActiveEditor().getTitle(), "fjord.netplan");
    Path imported = project().getFile("fjord.netplan").getLocation().toPath();
    assertThat(imported).content().contains("link Oslo -- Bergen capacity 40 Gbps");
    assertThat(NetworkFiles.read(imported).demands()).hasSize(2);
  }

  @Test
  void saysWhyAFileCannotBeImported(@TempDir Path folder) throws IOException {
    Shell wizard =
        startImport(
            Files.writeString(folder.resolve("fjord.gml"), GML.replace("target 1", "target 9")));

    click(wizard, "Next >");
    click(wizard, "Finish");

    assertThat(ui(() -> pageOf(wizard).getErrorMessage())).startsWith("fjord.gml, line 4: ");
    IFile unwritten = project().getFile("fjord.netplan");
    assertThat(unwritten.getLocation().toPath()).doesNotExist();
  }

  private static Shell startImport(Path file) {
    Shell wizard = start(PlatformUI.getWorkbench().getImportWizardRegistry(), "importNetwork");
    assertThat(ui(() -> pageOf(wizard).canFlipToNextPage())).as("without a file").isFalse();
    inUi(() -> widgets(Text.class, pageOf(wizard).getControl()).get(0).setText(file.toString()));
    return wizard;
  }

  private static IWizardPage pageOf(Shell wizard) {
    return ((WizardDialog) wizard.getData()).getCurrentPage();
  }

  private static Shell start(IWizardRegistry registry, String id) {
    IWorkbenchWizard wizard =
        ui(() -> registry.findWizard("org.simpol.dsl.ui." + id).createWizard());
    inUi(() -> wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project())));
    later(() -> new WizardDialog(window(), wizard).open());
    return dialog(wizard.getWindowTitle());
  }

  /** Plans the file that the wizard has opened. */
  private static double congestionOf(String name) {
    expect(() -> page().getActiveEditor().getTitle(), name);
    Workbench.execute("org.simpol.dsl.ui.plan");
    Workbench.waitUntil("there is a result", () -> Results.get().result().isPresent());
    return Results.get().result().orElseThrow().plan().congestion();
  }
}
