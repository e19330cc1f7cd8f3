package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.awaitResult;
import static org.simpol.dsl.ui.tests.results.Screen.choose;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.isDrawn;
import static org.simpol.dsl.ui.tests.results.Screen.labels;
import static org.simpol.dsl.ui.tests.results.Screen.replace;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.selectRow;
import static org.simpol.dsl.ui.tests.results.Screen.table;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.export.ReportSaver;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.run.AnalysisMenu;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.output.Format;

/** Plans from the IGP and from a saved plan, many matrices, and replay. */
@WorkbenchTest
class LiveNetworkTest {
  private static final String HOURS =
      """
      time,from,to,Gbps
      2025-03-01 08:00,A,B,3
      2025-03-01 09:00,A,B,12
      2025-03-01 10:00,A,B,6
      """;

  @Test
  void startsFromTheIgpUntilToldOtherwise() {
    run("plan", file("triangle.netplan", TRIANGLE));

    awaitResult(() -> choose("Start From", "The IGP"));

    // Only the large demand must leave its shortest route.
    expectText("Runs start from the IGP");
    turnTo("Summary");
    assertThat(labels()).containsSubsequence("Tunnels", "2");
    awaitResult(() -> Screen.click("Use the policy's start"));
    assertThat(labels()).containsSubsequence("Paths", "3");
  }

  @Test
  void changesNothingOfASavedPlanThatStillFits() {
    ITextEditor editor = savePlan();

    replace(editor, "alpha 1 ", "start from \"plan.json\" ceiling 80% ");
    replace(editor, "12 Gbps", "9 Gbps");
    awaitResult(() -> execute("org.simpol.dsl.ui.plan"));

    turnTo("Summary");
    assertThat(labels())
        .containsSubsequence("Congestion", "60.0%")
        .containsSubsequence("Changes", "0");
  }

  @Test
  void aTimePickedInTheChartColoursTheMap() {
    run("plan", overTime());
    turnTo("Matrices");
    assertThat(isDrawn("A", "B", UtilizationBand.BUSY.color())).isTrue();

    inUi(
        () -> {
          Event key = new Event();
          key.keyCode = SWT.ARROW_RIGHT;
          Screen.inResults(Canvas.class)
              .findFirst()
              .orElseThrow()
              .notifyListeners(SWT.KeyDown, key);
        });

    // At eight, two thirds of 3 Gbps are on the link of 10.
    assertThat(isDrawn("A", "B", UtilizationBand.of(0.2).color())).isTrue();
  }

  @Test
  void aLinkShowsItsLoadOverTime() {
    run("plan", overTime());
    turnTo("Links");

    selectRow(table("Links: 5"), 0);

    assertThat(ui(() -> Screen.inResults(Canvas.class).count())).as("charts").isEqualTo(1);
  }

  @Test
  void replaysASavedPlanUnderOtherTraffic() {
    savePlan();
    IFile other = overTime();
    file("hours.csv", HOURS.replace(",12", ",15"));
    open(other);

    awaitResult(
        () ->
            inUi(
                () ->
                    Runs.start(
                        page(),
                        AnalysisMenu.replay(
                            Results.get().request().orElseThrow(),
                            project().getLocation().toPath().resolve("plan.json")))));

    turnTo("Summary");
    expectText("Replay of plan.json");
    assertThat(labels()).containsSubsequence("Worst congestion", "100.0%");
  }

  private static IFile overTime() {
    file("hours.csv", HOURS);
    return file(
        "hours.netplan",
        TRIANGLE.replace("demand big: A -> B 12 Gbps", "matrices from \"hours.csv\""));
  }

  private static ITextEditor savePlan() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));
    ReportSaver.save(
        Results.get().result().orElseThrow(),
        Format.JSON,
        project().getLocation().toPath().resolve("plan.json"));
    expectText("Saved plan.json");
    return editor;
  }
}
