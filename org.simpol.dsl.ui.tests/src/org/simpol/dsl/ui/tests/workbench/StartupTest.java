package org.simpol.dsl.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simpol.dsl.ui.internal.workbench.Manual;
import org.simpol.dsl.ui.internal.workbench.OutsideFiles;
import org.simpol.dsl.ui.internal.workbench.Perspective;
import org.simpol.dsl.ui.tests.Harness;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class StartupTest {
  @Test
  void theFirstStartShowsAnExampleInOurPerspective() {
    assertThat(page().getPerspective().getId()).isEqualTo(Perspective.ID);
    assertThat(Harness.firstEditors()).containsExactly("abilene.netplan");
  }

  /** Choosing them would start the system's browser. */
  @Test
  void theManualAnswersEclipsesHelpItems() {
    List<String> answered =
        ui(
            () -> {
              Menu help =
                  Stream.of(window().getMenuBar().getItems())
                      .filter(item -> item.getText().equals("&Help"))
                      .findFirst()
                      .orElseThrow()
                      .getMenu();
              help.notifyListeners(SWT.Show, new Event());
              return Stream.of(help.getItems())
                  .filter(Manual::answers)
                  .map(item -> item.getText().replace("&", ""))
                  .toList();
            });

    assertThat(answered).containsExactly("Help Contents", "Search", "Show Context Help");
  }

  @Test
  void aFileFromOutsideIsOpenedInPlaceWithItsNeighbours(@TempDir Path folder)
      throws IOException, CoreException {
    Path network = Files.writeString(folder.resolve("mine.netplan"), "node A");
    Files.writeString(folder.resolve("traffic.csv"), "from,to,Gbps");
    Files.createDirectory(folder.resolve("holiday photos"));

    IFile file = OutsideFiles.link(network);

    assertThat(file.getLocation().toPath()).isEqualTo(network);
    assertThat(file.getParent().members())
        .extracting(member -> member.getName())
        .containsExactly("mine.netplan", "traffic.csv");
    assertThat(OutsideFiles.link(network)).isEqualTo(file);
    file.getProject().delete(true, null);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("mine.netplan", "traffic.csv", "holiday photos");
  }
}
