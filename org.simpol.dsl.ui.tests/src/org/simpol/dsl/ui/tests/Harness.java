package org.simpol.dsl.ui.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.FrameworkUtil;

/**
 * Once the workbench is up, runs the test classes whose simple names match the system property
 * {@code simpol.tests}, writes their outcomes to the file {@code simpol.outcomes}, and quits.
 */
public final class Harness implements IStartup, TestExecutionListener {
  private static List<String> firstEditors = List.of();

  private final Properties outcomes = new Properties();

  /** The files that the workbench opened by itself. */
  public static List<String> firstEditors() {
    return firstEditors;
  }

  @Override
  public void earlyStartup() {
    // The environment passes through any launcher, whatever the paths hold.
    Map.of("ROOT", "root", "CLASSES", "tests", "OUTCOMES", "outcomes")
        .forEach(
            (variable, property) ->
                Optional.ofNullable(System.getenv("SIMPOL_TEST_" + variable))
                    .ifPresent(value -> System.setProperty("simpol." + property, value)));
    // A dialog that nobody closes would hang the run. The errors still reach the log.
    ErrorDialog.AUTOMATED_MODE = true;
    SafeRunnable.setIgnoreErrors(true);
    Job startUp = Job.getJobManager().currentJob();
    Thread thread = new Thread(() -> runAndQuit(startUp), "Tests");
    thread.setContextClassLoader(Harness.class.getClassLoader());
    thread.start();
  }

  private void runAndQuit(Job startUp) {
    try {
      startUp.join();
      firstEditors =
          Workbench.ui(
              () ->
                  Stream.of(Workbench.page().getEditorReferences())
                      .map(IEditorReference::getName)
                      .toList());
      Workbench.inUi(() -> Workbench.window().setBounds(Workbench.display().getClientArea()));
      LauncherFactory.create(
              LauncherConfig.builder()
                  .enableTestEngineAutoRegistration(false)
                  .addTestEngines(new JupiterTestEngine())
                  .build())
          .execute(LauncherDiscoveryRequestBuilder.request().selectors(classes()).build(), this);
      try (Writer out = Files.newBufferedWriter(Path.of(System.getProperty("simpol.outcomes")))) {
        outcomes.store(out, null);
      }
    } catch (IOException | InterruptedException e) {
      ILog.get().error("Cannot write the outcomes", e);
    } finally {
      Workbench.inUi(
          () -> {
            Workbench.page().closeAllEditors(false);
            PlatformUI.getWorkbench().close();
          });
    }
  }

  private static List<ClassSelector> classes() {
    String pattern = ".*\\.(" + System.getProperty("simpol.tests", ".*") + ")";
    var entries = FrameworkUtil.getBundle(Harness.class).findEntries("org", "*Test.class", true);
    return Collections.list(entries).stream()
        .map(URL::getPath)
        .map(path -> path.substring(1, path.lastIndexOf('.')).replace('/', '.'))
        .filter(name -> name.matches(pattern))
        .sorted()
        .map(DiscoverySelectors::selectClass)
        .toList();
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    note(test, "ABORTED", reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (test.isTest() || result.getThrowable().isPresent()) {
      StringWriter trace = new StringWriter();
      result.getThrowable().ifPresent(cause -> cause.printStackTrace(new PrintWriter(trace)));
      note(test, result.getStatus().name(), trace.toString());
    }
  }

  private void note(TestIdentifier test, String status, String details) {
    String name =
        String.join(
            " ",
            test.getUniqueIdObject().getSegments().stream()
                .skip(1)
                .map(segment -> segment.getValue().replaceAll("([a-z]+\\.)+", ""))
                .toList());
    outcomes.setProperty(name, status + "\n" + details);
    System.err.println(status + " " + name);
  }
}
