package org.simpol.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.simpol.dsl.ui.internal.results.Results;

/** What {@link WorkbenchTest} does before and after each test. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  /** How much of the log earlier tests have seen. The first answers for the start-up too. */
  private static int seen;

  /** Sirius's own plugin.xml draws this warning in any Eclipse that lacks the Java tools. */
  private static final String SIRIUS_WITHOUT_JDT =
      "Can't find Navigator Content Descriptor with id: org.eclipse.jdt.java.ui.javaContent";

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    inUi(
        () -> {
          page().closeAllEditors(false);
          // What an earlier test left in the views could pass for what this one waits for.
          Results.get().forget(source -> true);
          Workbench.window().forceActive();
        });
    project().create(null);
    project().open(null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException, IOException {
    if (context.getExecutionException().isPresent()) {
      Workbench.screenshot("failed-" + context.getRequiredTestMethod().getName());
    }
    inUi(
        () -> {
          for (Shell dialog : Workbench.window().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible()) {
              dialog.close();
            }
          }
          page().closeAllEditors(false);
        });
    project().delete(true, true, null);
    assertThat(newWarningsAndErrors()).as("the error log").isEmpty();
  }

  private static List<String> newWarningsAndErrors() throws IOException {
    Path file = Platform.getLogFileLocation().toPath();
    String log = Files.exists(file) ? Files.readString(file) : "";
    String added = log.substring(Math.min(seen, log.length()));
    seen = log.length();
    return List.of(added.split("(?=!ENTRY )")).stream()
        .filter(entry -> entry.matches("(?s)!ENTRY \\S+ [24] .*"))
        .filter(entry -> !entry.contains(SIRIUS_WITHOUT_JDT))
        .toList();
  }
}
