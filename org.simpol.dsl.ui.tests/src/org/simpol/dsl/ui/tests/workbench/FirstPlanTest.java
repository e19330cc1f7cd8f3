package org.simpol.dsl.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.workbench.Manual;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;

/** What must work in every kind of installation. */
@WorkbenchTest
class FirstPlanTest {
  @Test
  void plansAnExample() {
    Workbench.open(Workbench.example("europe.netplan"));

    Workbench.execute("org.simpol.dsl.ui.plan");

    Workbench.waitUntil("there is a result", () -> Results.get().result().isPresent());
    assertThat(Results.get().result().orElseThrow().plan().orElseThrow().congestion())
        .isBetween(0.3, 1.0);
  }

  @Test
  void carriesTheManual() throws IOException {
    assertThat(Manual.firstPage()).content().contains("<table>", "href=\"docs/workbench.html\"");
    assertThat(Manual.firstPage().resolveSibling("docs/images/workbench.png")).exists();
  }
}
