package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.button;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.field;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.fill;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.results.Screen.awaitResult;
import static org.simpol.dsl.ui.tests.results.Screen.choose;
import static org.simpol.dsl.ui.tests.results.Screen.labels;
import static org.simpol.dsl.ui.tests.results.Screen.textOf;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import java.util.Map;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class UpgradeDialogTest {
  private static final String OFFERS =
      """
      node A at (200, 200)
      node B at (600, 200)
      node C at (400, 400)
      link direct: A -- B capacity 10 Gbps upgrade 10 Gbps cost 5 // leased
      link west: A -- C capacity 10 Gbps upgrade 10 Gbps cost 1
      link east: C -- B planned upgrade 10 Gbps cost 2
      demand A -> B 10 Gbps
      policy year { ceiling 90% }
      """;

  @Test
  void marksThePurchasesAndAppliesThemAsOneEdit() {
    ITextEditor editor = open(file("offers.netplan", OFFERS));
    waitUntil("the map is drawn", () -> Results.get().drawing().isPresent());
    choose("Find the Cheapest Upgrade…");
    Shell dialog = dialog("Upgrade");
    assertThat(ui(() -> field(dialog, "Ceiling:", Text.class).getText())).isEqualTo("90%");
    fill(dialog, "Traffic growth:", "1.5");
    assertThat(ui(button(dialog, "OK")::isEnabled)).as("OK, without a percent sign").isFalse();
    fill(dialog, "Traffic growth:", "150%");

    awaitResult(() -> Workbench.click(dialog, "OK"));

    // 25 Gbps need 30. The way through C gives 20 for 1 + 2 × 2; anything with the direct link
    // costs 7.
    assertThat(Results.get().drawing().orElseThrow().state().marks())
        .extracting(mark -> mark.link().name() + " " + mark.label())
        .containsExactly("west +10 Gbps", "east +2 × 10 Gbps");
    turnTo("Summary");
    assertThat(labels()).containsSubsequence("Cost", "5");

    Screen.click("Apply the Purchases");
    expect(
        () -> textOf(editor),
        OFFERS.replace("C capacity 10", "C capacity 20").replace("planned", "capacity 20 Gbps"));
    inUi(() -> DocumentUndoManagerRegistry.getDocumentUndoManager(Edits.documentOf(editor)).undo());
    assertThat(textOf(editor)).isEqualTo(OFFERS);
  }

  @Test
  void buysWhatAFailureNeeds() {
    open(file("offers.netplan", OFFERS));
    choose("Find the Cheapest Upgrade…");
    Shell dialog = dialog("Upgrade");
    fill(dialog, "Ceiling:", "100%");
    fill(dialog, "Survive:", "The failure of any one link or risk group");

    awaitResult(() -> Workbench.click(dialog, "OK"));

    assertThat(Results.get().result().orElseThrow().capacities())
        .isEqualTo(Map.of("east", 10_000.0));
  }
}
