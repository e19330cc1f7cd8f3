package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.expectRows;
import static org.simpol.dsl.ui.tests.results.Screen.isDrawn;
import static org.simpol.dsl.ui.tests.results.Screen.mouse;
import static org.simpol.dsl.ui.tests.results.Screen.pointAt;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.selectRow;
import static org.simpol.dsl.ui.tests.results.Screen.selectedRow;
import static org.simpol.dsl.ui.tests.results.Screen.selectedText;
import static org.simpol.dsl.ui.tests.results.Screen.table;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.tests.WorkbenchTest;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;

@WorkbenchTest
class RoutesTest {
  @Test
  void coloursEachLinkByItsUtilization() {
    run("plan", file("triangle.netplan", TRIANGLE));

    assertThat(isDrawn("A", "B", UtilizationBand.BUSY.color())).isTrue();
    assertThat(isDrawn("B", "D", UtilizationBand.QUIET.color())).isTrue();
    assertThat(isDrawn("B", "D", UtilizationBand.BUSY.color())).isFalse();
  }

  @Test
  void aDemandSelectedInTheTableIsDrawnAndSelectedInTheEditor() {
    ITextEditor editor = run("plan", file("crlf.netplan", TRIANGLE.replace("\n", "\r\n")));
    turnTo("Demands");
    expectRows("Demands: 2", "big | A | B | 12 Gbps | 2 | 2", "small | B | D | 1 Gbps | 1 | 1");

    selectRow(table("Demands: 2"), 0);

    expectRows(
        "Paths of big", "1 | 66.7% | 8 Gbps | A > B | B", "2 | 33.3% | 4 Gbps | A > C > B | C, B");
    assertThat(isDrawn("A", "B", PathPalette.color(0))).isTrue();
    assertThat(isDrawn("A", "C", PathPalette.color(1))).isTrue();
    assertThat(isDrawn("C", "B", PathPalette.color(1))).isTrue();
    assertThat(isDrawn("B", "D", PathPalette.color(0))).isFalse();
    assertThat(selectedText(editor)).isEqualTo("demand big: A -> B 12 Gbps");
  }

  @Test
  void theCursorInTheEditorPicksItsDemand() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));

    inUi(() -> editor.selectAndReveal(TRIANGLE.indexOf("small"), 0));

    assertThat(selectedRow(table("Demands: 2"))).startsWith("small |");
    assertThat(isDrawn("B", "D", PathPalette.color(0))).isTrue();
  }

  @Test
  void aLinkClickedInTheDiagramListsItsDemands() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));
    assertThat(isDrawn("A", "C", UtilizationBand.BUSY.color())).isTrue();

    mouse(SWT.MouseDown, pointAt("A", "C", 0.5));
    mouse(SWT.MouseUp, pointAt("A", "C", 0.5));

    expectRows("Demands on A → C", "big | 4 Gbps | 12 Gbps");
    assertThat(selectedRow(table("Links: 5"))).startsWith("up |");
    assertThat(selectedText(editor)).isEqualTo("link up: A -> C capacity 5 Gbps");
  }

  @Test
  void zoomsPansAndFits() {
    run("plan", file("triangle.netplan", TRIANGLE));
    assertThat(isDrawn("A", "B", UtilizationBand.BUSY.color())).isTrue();
    Point a = pointAt("A", "B", 0);
    double length = a.distanceTo(pointAt("A", "B", 1));

    mouse(SWT.MouseVerticalWheel, a);
    assertThat(pointAt("A", "B", 0).distanceTo(a)).isLessThan(1);
    assertThat(a.distanceTo(pointAt("A", "B", 1))).isGreaterThan(1.2 * length);

    mouse(SWT.MouseDown, new Point(10, 10));
    mouse(SWT.MouseMove, new Point(40, 50));
    mouse(SWT.MouseUp, new Point(40, 50));
    assertThat(pointAt("A", "B", 0).distanceTo(a)).isBetween(49.0, 51.0);

    Event key = new Event();
    key.character = '0';
    inUi(() -> Screen.canvas().notifyListeners(SWT.KeyDown, key));
    assertThat(pointAt("A", "B", 0)).isEqualTo(a);
  }
}
