package org.simpol.dsl.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.project;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class ProblemsTest {
  private static final String PAIR =
      """
      node Paris, Berlin
      link Paris -- Berlin capacity 10 Gbps delay 9 ms
      """;
  private static final String MISSPELT = PAIR + "demand Paris -> Berln 1 Gbps\n";

  @Test
  void typingAnErrorMarksItAndMendingItClearsTheMark() {
    Typist typist = Typist.on(PAIR);

    typist.type("demand Paris -> Berln 1 Gbps");

    expect(() -> typist.marked(".error"), List.of("Berln"));
    expectError("3: ", "'Berlin'");
    typist.goTo("n 1 Gbps");
    typist.type("i");
    expect(ProblemsTest::errors, List.of());
    expect(() -> typist.marked(".error"), List.of());
  }

  @Test
  void aRuleThatNoRouteMeetsIsMarked() {
    Typist.on(PAIR).type("demand Paris -> Berlin 1 Gbps max delay 5 ms");

    expectError("3: ", "9 ms");
  }

  @Test
  void closedFilesAreChecked() {
    file("closed.netplan", MISSPELT);
    expectError("3: ", "'Berln'");

    file("closed.netplan", MISSPELT.replace("Berln", "Berlin"));
    expect(ProblemsTest::errors, List.of());
  }

  @Test
  void closingWithoutSavingBringsBackTheMarkersOfTheFile() {
    Typist.on(PAIR).type("demand Paris -> Rome 1 Gbps");
    expectError("3: ", "'Rome'");

    inUi(() -> page().closeAllEditors(false));

    expect(ProblemsTest::errors, List.of());
  }

  @Test
  void anErrorInATableIsShownOnItsStatementUntilTheTableIsMended() {
    file("traffic.csv", "from,to,Gbps\nParis,Berlin,1\nParis,Rome,2\n");
    Typist typist = Typist.on(PAIR + "demands from \"traffic.csv\"\n");
    expectError("3: traffic.csv, line 3", "'Rome'");
    expect(() -> typist.marked(".error"), List.of("\"traffic.csv\""));

    file("traffic.csv", "from,to,Gbps\nParis,Berlin,1\n");

    expect(ProblemsTest::errors, List.of());
  }

  @Test
  void aQuickFixTakesTheSuggestedName() {
    Typist typist = Typist.on(MISSPELT);
    expect(() -> typist.marked(".error"), List.of("Berln"));

    typist.goTo("erln");
    typist.press(SWT.MOD1, '1');

    assertThat(typist.offers("Change to 'Berlin'"))
        .containsExactlyInAnyOrder("Change to 'Berlin'", "Create node 'Berln'");
    typist.choose("Change to 'Berlin'");
    typist.expect(MISSPELT.replace("Berln", "Berlin"));
    expect(ProblemsTest::errors, List.of());
  }

  @Test
  void aQuickFixCreatesTheMissingNodeFromAnywhereOnTheLine() {
    String text = PAIR + "link Paris -- Rome capacity 1 Gbps\n";
    Typist typist = Typist.on(text);
    expect(() -> typist.marked(".error"), List.of("Rome"));

    typist.goTo("1 Gbps");
    typist.press(SWT.MOD1, '1');
    typist.choose("Create node 'Rome'");

    typist.expect(text.replaceFirst("\n", "\nnode Rome\n"));
  }

  @Test
  void theProblemsViewCanFixAClosedFile() {
    IFile file = file("closed.netplan", MISSPELT.replace("\n", "\r\n"));
    expectError("3: ", "'Berln'");

    inUi(
        () -> {
          IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
          IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        });

    new Typist(open(file)).expect(MISSPELT.replace("Berln", "Berlin").replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
  void otherEncodingsAreReadAndKeptReadable(String encoding) throws CoreException {
    String text = MISSPELT.replace("Paris", "Zürich");
    IFile file = project().getFile("old.netplan");
    file.write(text.getBytes(Charset.forName(encoding)), true, false, false, null);
    Typist typist = new Typist(open(file));
    expect(() -> typist.marked(".error"), List.of("Berln"));

    typist.goTo("node");
    typist.type("// é\n");
    inUi(() -> page().saveAllEditors(false));
    inUi(() -> page().closeAllEditors(false));

    new Typist(open(file)).expect("// é\n" + text);
  }

  @Test
  void aBinaryFileGetsOneMarker() throws CoreException {
    byte[] noise = {1, 0, 0, 0, 2, (byte) 0xff, 0, 7, 0, 0, 0, 3};
    project().getFile("noise.netplan").write(noise, true, false, false, null);

    expectError("1: ", "text");
  }

  @Test
  void aFileOutsideTheWorkspaceGetsSquigglesAndFixes(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("outside.netplan"), MISSPELT);
    Typist typist = new Typist(ui(() -> Source.of(path).open(page()).orElseThrow()));
    expect(() -> typist.marked(".error"), List.of("Berln"));

    typist.goTo("erln");
    typist.press(SWT.MOD1, '1');
    typist.choose("Change to 'Berlin'");

    expect(() -> typist.marked(".error"), List.of());
  }

  private static void expectError(String start, String part) {
    waitUntil(
        "the only error starts with " + start + " and has " + part,
        () ->
            errors().size() == 1
                && errors().get(0).startsWith(start)
                && errors().get(0).contains(part));
  }

  /** The project's errors, each as "line: message". */
  private static List<String> errors() throws CoreException {
    return Stream.of(project().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }
}
