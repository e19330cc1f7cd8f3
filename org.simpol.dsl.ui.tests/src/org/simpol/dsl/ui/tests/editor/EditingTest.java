package org.simpol.dsl.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.button;
import static org.simpol.dsl.ui.tests.Workbench.click;
import static org.simpol.dsl.ui.tests.Workbench.dialog;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.widgets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class EditingTest {
  private static final String NETWORK =
      """
      node A, B // A is west
      link A -- B capacity 10 Gbps
      demand A -> B 1 Gbps
      """;

  @Test
  void renamesEveryMentionInOneStepOfUndo() {
    Typist typist = Typist.on(NETWORK);
    typist.goTo("A -> B");

    typist.press(SWT.MOD2 | SWT.MOD3, 'r');
    Shell dialog = dialog("Rename");
    Text name = widgets(Text.class, dialog).get(0);
    inUi(() -> name.setText("B"));
    assertThat(ui(button(dialog, "OK")::isEnabled)).as("OK, for a name that is taken").isFalse();
    inUi(() -> name.setText("New York"));
    click(dialog, "OK");

    typist.expect(
        """
        node "New York", B // A is west
        link "New York" -- B capacity 10 Gbps
        demand "New York" -> B 1 Gbps
        """);
    inUi(() -> typist.viewer().getUndoManager().undo());
    typist.expect(NETWORK);
  }

  @Test
  void renamesANodeInItsTablesToo() throws IOException {
    Path table = file("traffic.csv", "\uFEFFfrom,to,Gbps\r\nB,A,1\r\n").getLocation().toPath();
    Typist typist = Typist.on(NETWORK + "demands from \"traffic.csv\"\n");
    typist.goTo("A -> B");

    typist.press(SWT.MOD2 | SWT.MOD3, 'r');
    Shell dialog = dialog("Rename");
    inUi(() -> widgets(Text.class, dialog).get(0).setText("Oslo"));
    click(dialog, "OK");

    expect(() -> Files.readString(table), "\uFEFFfrom,to,Gbps\r\nB,Oslo,1\r\n");
    typist.expect(NETWORK.replaceAll("A(?=,| -)", "Oslo") + "demands from \"traffic.csv\"\n");
    expect(() -> page().getActiveEditor().isDirty(), false);
  }

  @Test
  void formatsAndKeepsComments() {
    Typist typist = Typist.on(NETWORK.replace("link A -- B", "  link   A  --  B "));

    typist.press(SWT.MOD1 | SWT.MOD2, 'f');

    typist.expect(NETWORK);
  }

  @Test
  void formatsALongFile() {
    String demands = "demand A -> B 1 Gbps\n".repeat(400);
    Typist typist = Typist.on(NETWORK + demands.replace(" ", "  "));

    typist.press(SWT.MOD1 | SWT.MOD2, 'f');

    typist.expect(NETWORK + demands);
  }

  @Test
  void togglesComments() {
    Typist typist = Typist.on(NETWORK);
    typist.select("Gbps\ndemand");

    typist.press(SWT.MOD1, '/');
    typist.expect(NETWORK.replace("link", "// link").replace("demand", "// demand"));

    typist.press(SWT.MOD1, '/');
    typist.expect(NETWORK);
  }
}
