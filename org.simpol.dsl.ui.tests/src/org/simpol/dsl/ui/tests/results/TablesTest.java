package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.awaitResult;
import static org.simpol.dsl.ui.tests.results.Screen.click;
import static org.simpol.dsl.ui.tests.results.Screen.expectRows;
import static org.simpol.dsl.ui.tests.results.Screen.isDrawn;
import static org.simpol.dsl.ui.tests.results.Screen.rows;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.selectRow;
import static org.simpol.dsl.ui.tests.results.Screen.selectedRow;
import static org.simpol.dsl.ui.tests.results.Screen.table;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.report.diagram.UtilizationBand;

@WorkbenchTest
class TablesTest {
  @Test
  void sortsAndFiltersTheLinks() {
    run("plan", file("triangle.netplan", TRIANGLE));
    turnTo("Links");
    Table links = table("Links: 5");
    assertThat(rows(links).get(0)).startsWith("direct | A | B | 80.0% | 8 Gbps | 10 Gbps");
    Text filter = widgets(Text.class, ui(links::getParent)).get(0);

    inUi(() -> links.getColumn(0).notifyListeners(SWT.Selection, new Event()));
    waitUntil(
        "the links are in the order of their names", () -> rows(links).get(4).startsWith("up |"));
    inUi(() -> filter.setText("STU d"));

    expectRows("Links: 1 of 5", "stub | B | D | 10.0% | 1 Gbps | 10 Gbps");
    inUi(() -> filter.setText(""));
    inUi(() -> links.getColumn(3).notifyListeners(SWT.Selection, new Event()));
  }

  @Test
  void listsAHundredThousandDemands() {
    List<String> names = IntStream.range(0, 317).mapToObj(node -> "n" + node).toList();
    StringBuilder network =
        new StringBuilder("network Star\nnode hub\ndemands from \"star.csv\"\n");
    StringBuilder traffic = new StringBuilder("from,to,Mbps\n");
    for (String from : names) {
      network.append("node %s\nlink hub -- %s capacity 1 Gbps\n".formatted(from, from));
      names.stream()
          .filter(to -> !to.equals(from))
          .forEach(to -> traffic.append(from + "," + to + ",1\n"));
    }
    file("star.csv", traffic.toString());
    run("plan", file("star.netplan", network.toString()));
    turnTo("Demands");

    Table demands = table("Demands: 100,172");
    waitUntil("all rows are there", () -> demands.getItemCount() == 100_172);
    selectRow(demands, 100_171);

    expectRows("Paths of n316->n315", "1 | 100.0% | 1 Mbps | n316 > hub > n315 | n315");

    inUi(() -> widgets(Text.class, demands.getParent()).get(0).setText("n316"));

    waitUntil("the other rows are gone", () -> demands.getItemCount() == 2 * 316);
    assertThat(ui(demands::getTopIndex)).isZero();
    assertThat(selectedRow(demands)).startsWith("n316->n315 |");
    inUi(() -> widgets(Text.class, demands.getParent()).get(0).setText(""));
  }

  @Test
  void aPointOfTheTradeoffShowsItsPlanAndWritesItsAlpha() {
    ITextEditor editor = run("tradeoff", file("triangle.netplan", TRIANGLE));
    expectRows(
        "Trade-off: 2",
        "1 | 80.0% | 3 | 3 | 17 Gbps | the proven optimum, fewest possible",
        "1.5 | 120.0% | 2 | 2 | 13 Gbps | one path per demand");

    inUi(
        () -> {
          Canvas curve = Screen.inResults(Canvas.class).findFirst().orElseThrow();
          Event key = new Event();
          key.keyCode = SWT.ARROW_RIGHT;
          curve.notifyListeners(SWT.KeyDown, key);
        });

    assertThat(selectedRow(table("Trade-off: 2"))).startsWith("1.5 |");
    assertThat(isDrawn("A", "B", UtilizationBand.OVERLOADED.color())).isTrue();

    click("Write α = 1.5 into Policy exact");

    assertThat(ui(() -> editor.getDocumentProvider().getDocument(editor.getEditorInput()).get()))
        .isEqualTo(TRIANGLE.replace("alpha 1 ", "alpha 1.5 "));
  }

  @Test
  void listsTheFailuresAndDrawsTheSelectedOne() {
    ITextEditor editor =
        run(
            "plan",
            file(
                "triangle.netplan",
                TRIANGLE.replace("12 Gbps", "3 Gbps").replace("alpha 1", "alpha 2")));
    turnTo("Summary");
    awaitResult(() -> click("Try Link Failures"));
    Table failures = table("Failures: 4");
    assertThat(rows(failures))
        .startsWith(
            "link B → D (stub) | 1 | 1 | 0 | 1 Gbps | 30.0% | 30.0% | 20.0%",
            "link A ↔ B (direct) | 0 | 1 | 0 | 0 | 60.0% | 60.0% | 60.0%");

    turnTo("Worst loads");
    assertThat(rows(table("Worst loads: 5")))
        .startsWith("A → C (up) | 0.0% | 60.0% | 60.0% | link A ↔ B (direct)");
    turnTo("Failures");

    selectRow(failures, 0);
    expectRows("Demands cut off", "small | 1 Gbps");
    assertThat(isDrawn("A", "B", UtilizationBand.LIGHT.color())).isTrue();

    selectRow(failures, 1);
    expectRows("Links that take more", "A → C (up) | 0.0% | 60.0%", "C → B (down) | 0.0% | 60.0%");
    assertThat(isDrawn("A", "B", UtilizationBand.LIGHT.color())).isFalse();
    assertThat(isDrawn("A", "C", UtilizationBand.MODERATE.color())).isTrue();
    assertThat(Screen.selectedText(editor)).startsWith("link direct:");
  }

  @Test
  void triesTheNodesTooOnRequest() {
    run("plan", file("triangle.netplan", TRIANGLE));
    turnTo("Summary");
    awaitResult(() -> click("Try Link and Node Failures"));

    assertThat(rows(table("Failures: 8"))).anyMatch(row -> row.startsWith("node C |"));
  }
}
