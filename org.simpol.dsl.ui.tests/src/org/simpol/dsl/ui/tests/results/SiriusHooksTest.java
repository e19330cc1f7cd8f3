package org.simpol.dsl.ui.tests.results;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.click;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.selectRow;
import static org.simpol.dsl.ui.tests.results.Screen.table;
import static org.simpol.dsl.ui.tests.results.Screen.tool;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class SiriusHooksTest {
  @Test
  void withoutSiriusSaysWhatToInstall() {
    assumeFalse(SiriusDiagrams.available(), "Sirius is installed");
    run("plan", file("triangle.netplan", TRIANGLE));

    tool("Open Sirius Diagram");

    expectText(SiriusDiagrams.NOT_INSTALLED);
  }

  @Test
  void aRunOffersItsDiagramADemandOpensItsOwnAndANewRunRefreshes() {
    assumeTrue(SiriusDiagrams.available(), "needs SIRIUS_HOME");
    IFile file = file("triangle.netplan", TRIANGLE);
    run("plan", file);
    turnTo("Summary");

    click("Open the Sirius diagram");
    waitUntil("the network diagram is open", () -> page().getEditorReferences().length == 2);

    SiriusEditor.restoreViews();
    turnTo("Demands");
    selectRow(table("Demands: 2"), 0);
    click("Open in Sirius");
    waitUntil(
        "the demand's diagram is open", () -> page().getActiveEditor().getTitle().contains("big"));

    run("plan", file("triangle.netplan", TRIANGLE.replace("small", "little")));
    waitUntil(
        "the diagrams' model is new",
        () -> project().getFile("diagrams/triangle.netresult").readString().contains("little"));
    SiriusEditor.restoreViews();
  }
}
