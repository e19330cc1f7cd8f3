package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.later;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.view;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.answer;
import static org.simpol.dsl.ui.tests.results.Screen.awaitResult;
import static org.simpol.dsl.ui.tests.results.Screen.choose;
import static org.simpol.dsl.ui.tests.results.Screen.click;
import static org.simpol.dsl.ui.tests.results.Screen.expectRows;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.isDrawn;
import static org.simpol.dsl.ui.tests.results.Screen.labels;
import static org.simpol.dsl.ui.tests.results.Screen.menuAt;
import static org.simpol.dsl.ui.tests.results.Screen.pointAt;
import static org.simpol.dsl.ui.tests.results.Screen.replace;
import static org.simpol.dsl.ui.tests.results.Screen.rows;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.selectedText;
import static org.simpol.dsl.ui.tests.results.Screen.table;
import static org.simpol.dsl.ui.tests.results.Screen.textOf;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;

@WorkbenchTest
class AskTheMapTest {
  @Test
  void drawsAFileAsItOpensAndFollowsTheEditor() {
    IFile triangle = file("triangle.netplan", TRIANGLE);
    run("plan", triangle);
    turnTo("Summary");

    open(file("pair.netplan", "network Pair node X, Y link X -- Y capacity 1 demand X -> Y 1"));

    expect(AskTheMapTest::networkOnMap, "Pair");
    expectText("Press F9 to plan pair.netplan.");

    open(triangle);

    expect(AskTheMapTest::networkOnMap, "Triangle");
    assertThat(labels()).contains("80.0%");
  }

  @Test
  void takesLinksAndNodesDownAndLeavesTheFileAlone() throws CoreException {
    IFile file = file("triangle.netplan", TRIANGLE);
    ITextEditor editor = run("plan", file);
    turnTo("Summary");
    assertThat(isDrawn("A", "C", UtilizationBand.BUSY.color())).isTrue();

    awaitResult(() -> choose(menuAt(pointAt("A", "C", 0.5)), "Take Link up Down"));

    // All 12 Gbps take the direct link of 10.
    expectText("What-if: without link up.");
    expectText("congestion 80.0% → 120.0%");
    assertThat(isDrawn("A", "B", UtilizationBand.OVERLOADED.color())).isTrue();

    awaitResult(() -> choose(menuAt(pointAt("D", "B", 0)), "Take Node D Down"));

    expectText(
        "without link up, node D. The figures leave out 1 demand with no route left: small.");
    assertThat(Results.get().drawing().orElseThrow().state().down())
        .extracting(link -> link.name())
        .containsExactly("up", "stub");

    awaitResult(() -> choose(menuAt(new Point(2, 2)), "Bring Link up Back"));
    expectText("What-if: without node D.");
    awaitResult(() -> click("Bring all back"));

    assertThat(labels()).contains("80.0%").noneMatch(text -> text.contains("What-if"));
    assertThat(ui(editor::isDirty)).isFalse();
    assertThat(file.readString()).isEqualTo(TRIANGLE);
  }

  @Test
  void aWhatIfAboveTheCeilingKeepsTheMapAndItsWayBack() {
    run("plan", file("triangle.netplan", TRIANGLE.replace("alpha 1", "ceiling 90%")));
    inUi(() -> Screen.canvas().update());

    choose(menuAt(pointAt("A", "C", 0.5)), "Take Link up Down");

    expectText("What-if: without link up.");
    expectText("120");
    assertThat(Results.get().result()).isEmpty();
    assertThat(Results.get().drawing().orElseThrow().state().bottleneck())
        .extracting(channel -> channel.link().name())
        .containsExactly("direct");
    awaitResult(() -> choose(menuAt(new Point(2, 2)), "Bring Link up Back"));
  }

  @Test
  void changesACapacityAndAMetricInTheText() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));
    assertThat(isDrawn("A", "C", UtilizationBand.BUSY.color())).isTrue();

    choose(menuAt(pointAt("A", "C", 0.5)), "Change Capacity…");
    answer("Change Capacity", "40 Gbps");
    waitUntil("the capacity is written", () -> textOf(editor).contains("40 Gbps"));
    choose(menuAt(pointAt("A", "C", 0.5)), "Change Metric…");
    answer("Change Metric", "7");

    expect(
        () -> textOf(editor),
        TRIANGLE.replace("A -> C capacity 5 Gbps", "A -> C capacity 40 Gbps metric 7"));
  }

  @Test
  void listsTheDemandsOfALinkEvenBeforeTheFirstPlan() {
    open(file("triangle.netplan", TRIANGLE));
    expect(AskTheMapTest::networkOnMap, "Triangle");
    inUi(() -> Screen.canvas().update());

    choose(menuAt(pointAt("A", "C", 0.5)), "List Its Demands");

    expectRows("Demands on A → C", "big | 4 Gbps | 12 Gbps");
  }

  @Test
  void findsALinkByPartsOfItsName() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));
    view(Views.ROUTES);

    later(() -> execute("org.eclipse.ui.edit.findReplace"));
    Shell find = dialog("Find on the Map");
    inUi(() -> widgets(Text.class, find).get(0).setText("TU d"));
    expect(() -> rows(widgets(org.eclipse.swt.widgets.Table.class, find).get(0)).size(), 1);
    Workbench.click(find, "OK");

    expect(() -> selectedText(editor), "link stub: B -> D capacity 10 Gbps");
  }

  @Test
  void listsWhatHasChangedSinceTheLastRun() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));
    replace(editor, "A -> C capacity 5", "A -> C capacity 2");

    awaitResult(() -> execute("org.simpol.dsl.ui.plan"));
    click("List");

    // 12 Gbps now fill links of 10 and 2; the link from C carries 2 of its 5.
    assertThat(rows(table("Since the last run: 6")))
        .contains(
            "Figure | Congestion | 80.0% | 100.0%",
            "Link | C → B (down) | 80.0% | 40.0%",
            "Demand | big | 66.7% A > B; 33.3% A > C > B | 83.3% A > B; 16.7% A > C > B");
  }

  @Test
  void saysWhatWasAssumedInReadingAnotherToolsFile() {
    IFile gml =
        file(
            "pair.gml",
            "graph [ node [ id 0 label \"A\" ] node [ id 1 label \"B\" ] edge [ source 0 target 1 ] ]");

    awaitResult(() -> inUi(() -> Runs.start(page(), Request.of(Source.of(gml).orElseThrow()))));

    turnTo("Summary");
    expectText("The import's field 'Capacity' sets it.");
    assertThat(labels()).noneMatch(text -> text.matches("(?s).* --\\w.*"));
  }

  private static String networkOnMap() {
    return Results.get().drawing().map(map -> map.state().problem().name()).orElse("");
  }
}
