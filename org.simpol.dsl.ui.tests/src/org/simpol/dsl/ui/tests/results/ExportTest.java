package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.run;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.export.Export;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.tests.WorkbenchTest;

/** The file dialogs are the system's own and cannot be driven, so these tests start after them. */
@WorkbenchTest
class ExportTest {
  @Test
  void savesEachFormIntoTheProject() throws CoreException {
    run("plan", file("triangle.netplan", TRIANGLE));

    export(Export.HTML, "plan.html", "Saved plan.html");
    export(Export.JSON, "plan.json", "Saved plan.json");
    export(Export.CSV, "", "Saved links.csv, paths.csv");

    assertThat(project().getFile("plan.html").readString()).contains("<h1>Triangle: routing plan");
    assertThat(project().getFile("plan.json").readString()).containsPattern("\"pathCount\": ?3");
    assertThat(project().getFile("paths.csv").readString()).contains("big,A,B,12000,8000,Mbps");
  }

  @Test
  void neverWritesOverThePlannedFile() throws CoreException {
    IFile file = file("triangle.netplan", TRIANGLE);
    run("plan", file);

    export(Export.JSON, "triangle.netplan", "the plan was made from it");

    assertThat(file.readString()).isEqualTo(TRIANGLE);
  }

  private static void export(Export form, String name, String notice) {
    form.save(Results.get().result().orElseThrow(), project().getLocation().toPath().resolve(name));
    expectText(notice);
  }
}
