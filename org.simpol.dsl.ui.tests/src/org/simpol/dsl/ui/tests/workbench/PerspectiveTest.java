package org.simpol.dsl.ui.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.page;

import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.workbench.Perspective;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class PerspectiveTest {
  @Test
  void theWorkbenchOpensInOurPerspective() {
    assertThat(page().getPerspective().getId()).isEqualTo(Perspective.ID);
  }
}
