package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.awaitResult;
import static org.simpol.dsl.ui.tests.results.Screen.click;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.labels;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.selectRow;
import static org.simpol.dsl.ui.tests.results.Screen.table;
import static org.simpol.dsl.ui.tests.results.Screen.turnTo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.debug.ui.actions.ILaunchable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class RunTest {
  @Test
  void showsTheSummaryOfAPlan() {
    run("plan", file("triangle.netplan", TRIANGLE));
    turnTo("Summary");

    assertThat(labels())
        .containsSubsequence("Congestion", "80.0%", "the proven optimum")
        .containsSubsequence("Paths", "3", "for 2 demands, the fewest possible")
        .containsSubsequence("Shortest path", "120.0%", "ECMP", "120.0%")
        .anyMatch(text -> text.contains("no routing has congestion below 80.0%"));
  }

  @Test
  void runsFromTheKeyAndFromRunAs() {
    IFile file = file("triangle.netplan", TRIANGLE);
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    IConfigurationElement runAs =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts"))
            .filter(shortcut -> "SimPol Plan".equals(shortcut.getAttribute("label")))
            .findFirst()
            .orElseThrow();

    awaitResult(
        () ->
            inUi(
                () ->
                    ((ILaunchShortcut) runAs.createExecutableExtension("class"))
                        .launch(new StructuredSelection(file), "run")));

    expectText("triangle.netplan");
    assertThat(Platform.getAdapterManager().hasAdapter(file, ILaunchable.class.getName()))
        .as("the explorer offers Run As")
        .isTrue();
    assertThat(ui(() -> keys.getBestActiveBindingFormattedFor("org.simpol.dsl.ui.plan")))
        .isEqualTo("F9");
  }

  @Test
  void anotherPolicyOverloadsALinkWhoseLineGetsAWarning() {
    IFile file = file("policies.netplan", TRIANGLE);
    run("plan", file);

    awaitResult(() -> choosePolicy("loose"));

    expectText("This plan overloads 1 link, up to 120.0% of capacity.");
    waitUntil("the link has a warning", () -> overloads(file).size() == 1);
    assertThat(overloads(file))
        .containsExactly("6: The last plan overloads A → B: 12 Gbps of 10 Gbps, 120.0%.");

    awaitResult(() -> choosePolicy("exact"));

    waitUntil("the warning is gone", () -> overloads(file).isEmpty());
  }

  @Test
  void asksForThePolicy() {
    open(file("asked.netplan", TRIANGLE));
    execute("org.simpol.dsl.ui.planWithPolicy");
    Shell dialog = Workbench.dialog("Plan with Policy");

    selectRow(widgets(Table.class, dialog).get(0), 1);
    awaitResult(() -> Workbench.click(dialog, "OK"));

    assertThat(Results.get().result().orElseThrow().plan().orElseThrow().policy().name())
        .isEqualTo("loose");
  }

  @Test
  void saysWhenTheFileHasChangedAndRunsItAgain() {
    ITextEditor editor = run("plan", file("triangle.netplan", TRIANGLE));
    turnTo("Summary");

    replaceText(editor, TRIANGLE.replace("12 Gbps", "6 Gbps"));
    expectText("has changed since this run");
    awaitResult(() -> click("Run again"));

    assertThat(labels()).contains("40.0%").noneMatch(text -> text.contains("has changed"));
    assertThat(ui(editor::isDirty)).isFalse();
  }

  @Test
  void saysWhenADemandTableHasChanged() throws IOException {
    Path table = file("traffic.csv", "from,to,Gbps\nA,C,1\n").getLocation().toPath();
    run("plan", file("triangle.netplan", TRIANGLE + "demands from \"traffic.csv\"\n"));

    Files.setLastModifiedTime(table, FileTime.fromMillis(1_000_000));

    expectText("has changed since this run");
  }

  @Test
  void refusesAFileWithAnErrorAndLeadsToItsLine() {
    ITextEditor editor = open(file("broken.netplan", TRIANGLE.replace("B -> D 1", "B -> E 1")));

    execute("org.simpol.dsl.ui.plan");
    expectText("Cannot plan. broken.netplan, line 11: ");
    click("Go to the line");

    waitUntil(
        "the line is selected",
        () -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() == 10);
  }

  @Test
  void namesTheLinksThatAreTooSmall() {
    String fits = TRIANGLE.replace("alpha 1", "minimize bandwidth");
    ITextEditor editor = run("plan", file("small.netplan", fits));
    replaceText(editor, fits.replace("12 Gbps", "30 Gbps"));

    execute("org.simpol.dsl.ui.plan");

    expectText("too small by a factor of 2.");
    assertThat(labels()).anyMatch(text -> text.contains("does not fit: direct (A -> B)"));
    assertThat(Results.get().result()).as("the earlier result").isEmpty();
  }

  @Test
  void cancelsALongRun() {
    open(file("grid.netplan", grid(30)));
    execute("org.simpol.dsl.ui.failures");
    waitUntil(
        "the solver reports",
        () -> Results.get().activity().filter(run -> run.fraction() > 0).isPresent());

    click("Cancel");

    expectText("You stopped");
    assertThat(Results.get().activity()).isEmpty();
  }

  /** A square mesh, whose many failures take minutes to try. */
  private static String grid(int side) {
    StringBuilder text = new StringBuilder("network Grid\n");
    Random random = new Random(1);
    int nodes = side * side;
    for (int node = 0; node < nodes; node++) {
      text.append("node n%d at (%d, %d)\n".formatted(node, 200 + node % side, 200 + node / side));
      text.append("link n%d -- n%d capacity 100\n".formatted(node, (node + 1) % nodes));
      text.append("link n%d -- n%d capacity 100\n".formatted(node, (node + side) % nodes));
      text.append(
          "demand n%d -> n%d 3\n".formatted(node, (node + 1 + random.nextInt(nodes - 1)) % nodes));
    }
    return text.toString();
  }

  private static void replaceText(ITextEditor editor, String text) {
    inUi(() -> editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(text));
  }

  private static void choosePolicy(String name) {
    inUi(
        () -> {
          Combo policies = Screen.inResults(Combo.class).findFirst().orElseThrow();
          policies.select(policies.indexOf(name));
          policies.notifyListeners(SWT.Selection, new Event());
        });
  }

  private static List<String> overloads(IFile file) {
    return ui(
        () ->
            Stream.of(file.findMarkers("org.simpol.dsl.ui.overload", false, IResource.DEPTH_ZERO))
                .map(
                    marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0)
                            + ": "
                            + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList());
  }
}
