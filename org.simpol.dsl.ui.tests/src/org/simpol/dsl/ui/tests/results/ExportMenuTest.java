package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.example;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.fill;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.output;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.Workbench.window;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.awaitResult;
import static org.simpol.dsl.ui.tests.results.Screen.choose;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.run;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.export.ExportMenu;
import org.simpol.dsl.ui.internal.export.ReportSaver;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.TakenDown;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.io.export.Target;
import org.simpol.report.output.Format;

/** The file dialogs are the system's own and cannot be driven, so these tests start after them. */
@WorkbenchTest
class ExportMenuTest {
  @Test
  void savesEachFormIntoTheProject() throws CoreException {
    run("plan", file("triangle.netplan", TRIANGLE));

    export(Format.HTML, "plan.html", "Saved plan.html");
    export(Format.JSON, "plan.json", "Saved plan.json");
    export(Format.CSV, "", "Saved links.csv, paths.csv");

    assertThat(project().getFile("plan.html").readString()).contains("<h1>Triangle: routing plan");
    assertThat(project().getFile("plan.json").readString()).containsPattern("\"pathCount\": ?3");
    assertThat(project().getFile("paths.csv").readString()).contains("big,A,B,12000,8000,Mbps");
  }

  @Test
  void neverWritesOverThePlannedFile() throws CoreException {
    IFile file = file("triangle.netplan", TRIANGLE);
    run("plan", file);

    export(Format.JSON, "triangle.netplan", "it is an input");

    assertThat(file.readString()).isEqualTo(TRIANGLE);
  }

  @Test
  void writesRoutersConfigurationOrSaysWhatIsMissing() {
    run("plan", file("triangle.netplan", TRIANGLE));
    Shell dialog = exportToRouters();

    Workbench.click(dialog, "Write");
    assertThat(output(dialog, "address")).contains("sid");
    assertThat(project().getLocation().toPath().resolve("triangle-routers")).doesNotExist();

    fill(dialog, "Write for:", Target.LAB.title());
    Workbench.click(dialog, "Write");
    output(dialog, "lab.sh");
    assertThat(project().getFile("triangle-routers/lab.sh").exists()).isTrue();
  }

  @Test
  void writesAFileForEachHeadEnd() throws CoreException {
    run("plan", example("nordic.netplan"));
    Shell dialog = exportToRouters();
    fill(dialog, "Write for:", Target.JUNOS.title());
    fill(dialog, "Folder:", "junos");

    Workbench.click(dialog, "Write");

    output(dialog, "with whole weights");
    Workbench.screenshot("routers");
    assertThat(project().getFolder("junos").members()).hasSizeGreaterThan(1);
  }

  @Test
  void sendsNoWhatIfToRouters() {
    run("plan", file("triangle.netplan", TRIANGLE));
    awaitResult(
        () ->
            inUi(
                () ->
                    Runs.whatIf(
                        page(),
                        Results.get().request().orElseThrow(),
                        TakenDown.NONE.toggleLink("up"))));

    Shell refusal = exportToRouters();

    assertThat(ui(() -> widgets(Label.class, refusal).stream().map(Label::getText).toList()))
        .anyMatch(text -> text.startsWith("This plan is a what-if."));
  }

  private static Shell exportToRouters() {
    choose(ui(() -> ExportMenu.menu(window())), "Routers or a Lab…");
    return dialog("Export to Routers");
  }

  private static void export(Format form, String name, String notice) {
    ReportSaver.save(
        Results.get().result().orElseThrow(), form, project().getLocation().toPath().resolve(name));
    expectText(notice);
  }
}
