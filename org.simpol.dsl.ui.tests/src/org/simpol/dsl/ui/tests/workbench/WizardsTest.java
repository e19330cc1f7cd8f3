package org.simpol.dsl.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simpol.dsl.ui.tests.Workbench.click;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.fill;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.later;
import static org.simpol.dsl.ui.tests.Workbench.output;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.Workbench.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.model.files.BadInputException;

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
    assertThat(output(wizard, "2 nodes, 1 link"))
        .contains("The import's field 'Capacity' sets it.");
    fill(wizard, "Capacity:", "40 Gbps");
    output(wizard, "Every link has 40 Gbps.");

    click(wizard, "Next >");
    click(wizard, "Finish");

    expect(() -> page().getActiveEditor().getTitle(), "fjord.netplan");
    Path imported = project().getFile("fjord.netplan").getLocation().toPath();
    assertThat(imported)
        .content()
        .contains(
            "link Oslo -- Bergen capacity 40 Gbps", "The import's field 'Links' changes that.")
        .doesNotContainPattern("--\\w");
    assertThat(NetworkFiles.read(imported).demands()).hasSize(2);
  }

  @Test
  void saysWhyAFileCannotBeImported(@TempDir Path folder) throws IOException {
    Shell wizard =
        startImport(
            Files.writeString(folder.resolve("fjord.gml"), GML.replace("target 1", "target 9")));

    output(wizard, "fjord.gml, line 4: ");
    assertThat(ui(() -> pageOf(wizard).canFlipToNextPage())).isFalse();
  }

  @Test
  void importsTablesWithTheColumnsAndUnitsGiven(@TempDir Path folder) throws IOException {
    Shell wizard =
        startImport(
            Files.writeString(
                folder.resolve("fjord.csv"), "from,to,old,new,delay\nOslo,Bergen,10,40,7000\n"));
    fill(wizard, "Link columns:", "capacity=new");
    fill(wizard, "Rate unit:", "Gbps");
    fill(wizard, "Delay unit:", "us");
    fill(
        wizard,
        "Nodes:",
        Files.writeString(folder.resolve("nodes.csv"), "name,site\nOslo,East\nBergen,West\n")
            .toString());
    fill(
        wizard,
        "Matrices:",
        Files.writeString(
                folder.resolve("week.csv"),
                "time,from,to,x,y\n2025-03-01 08:00,Oslo,Bergen,1,10\n2025-03-01 09:00,Oslo,Bergen,2,30\n")
            .toString());
    fill(wizard, "Traffic columns:", "sise=y");
    assertThat(ui(() -> pageOf(wizard).getErrorMessage())).contains("is not ROLE=HEADING");
    fill(wizard, "Traffic columns:", "size=y");
    output(wizard, "2 nodes, 1 link, 1 demand, 2 matrices");
    Workbench.screenshot("import");

    click(wizard, "Next >");
    click(wizard, "Finish");

    assertThat(congestionOf("fjord.netplan")).isCloseTo(30.0 / 40, within(1e-6));
    assertThat(project().getFile("fjord.netplan").getLocation().toPath())
        .content()
        .contains("node Oslo site East", "capacity 40 Gbps delay 7 ms");
  }

  @Test
  void importsNodeLinkJson(@TempDir Path folder) throws IOException {
    String json =
        """
      {"nodes": [{"id": "a"}, {"id": "b"}],
       "links": [{"source": "a", "target": "b", "capacity_gbps": 10}]}
      """;
    Shell wizard = startImport(Files.writeString(folder.resolve("pair.json"), json));
    fill(
        wizard,
        "Demands:",
        Files.writeString(folder.resolve("traffic.csv"), "from,to,Gbps\na,b,4\n").toString());
    click(wizard, "Next >");
    click(wizard, "Finish");

    assertThat(congestionOf("pair.netplan")).isCloseTo(0.4, within(1e-6));
  }

  @Test
  void staysOnTheFirstPageWithoutAFileAndRefusesAHiddenName(@TempDir Path folder)
      throws IOException {
    Shell wizard = start(PlatformUI.getWorkbench().getImportWizardRegistry(), "importNetwork");
    IWizardPage first = ui(() -> pageOf(wizard));

    // What Enter in the list of wizards does: it presses Next although that is disabled.
    inUi(() -> Workbench.button(wizard, "Next >").notifyListeners(SWT.Selection, new Event()));

    assertThat(ui(() -> pageOf(wizard))).isSameAs(first);

    Path gml = Files.writeString(folder.resolve(".gml"), GML);
    inUi(() -> widgets(Text.class, first.getControl()).get(0).setText(gml.toString()));
    click(wizard, "Next >");

    assertThat(ui(() -> pageOf(wizard).getWizard().canFinish())).isFalse();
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
    return Results.get().result().orElseThrow().plan().orElseThrow().congestion();
  }
}
