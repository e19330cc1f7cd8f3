package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.results.Screen.TRIANGLE;
import static org.simpol.dsl.ui.tests.results.Screen.expectText;
import static org.simpol.dsl.ui.tests.results.Screen.labels;
import static org.simpol.dsl.ui.tests.results.Screen.replace;
import static org.simpol.dsl.ui.tests.results.Screen.run;
import static org.simpol.dsl.ui.tests.results.Screen.textOf;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class AsYouTypeTest {
  @BeforeEach
  @AfterEach
  void turnTheSwitch() {
    execute("org.simpol.dsl.ui.asYouType");
  }

  @Test
  void plansAtEachPauseWithoutSavingTheOptimumFirst() throws CoreException {
    IFile file = file("triangle.netplan", TRIANGLE);
    ITextEditor editor = open(file);
    expect(AsYouTypeTest::congestion, 80L);
    List<String> said = new CopyOnWriteArrayList<>();
    inUi(
        () ->
            Results.get()
                .listen(
                    editor.getAdapter(ITextViewer.class).getTextWidget(),
                    new Results.Listener() {
                      @Override
                      public void statusChanged() {
                        Results.get()
                            .activity()
                            .ifPresent(run -> said.add(congestion() + " " + run.text()));
                      }
                    }));

    replace(editor, "12 Gbps", "6 Gbps");

    expect(AsYouTypeTest::congestion, 40L);
    assertThat(said).anyMatch(text -> text.startsWith("80 Optimum 40.0%, bottleneck A → B"));
    assertThat(labels()).noneMatch(text -> text.contains("has changed"));
    assertThat(file.readString()).isEqualTo(TRIANGLE);
  }

  @Test
  void keepsTheLastResultWhileTheTextHasAnError() {
    ITextEditor editor = open(file("triangle.netplan", TRIANGLE));
    expect(AsYouTypeTest::congestion, 80L);

    replace(editor, "12 Gbps", "3 Gb?");

    expectText("has changed since this run");
    assertThat(congestion()).isEqualTo(80);

    replace(editor, "Gb?", "Gbps");

    expect(AsYouTypeTest::congestion, 20L);
    assertThat(labels()).noneMatch(text -> text.contains("Cannot plan"));
  }

  @Test
  void aNewerEditDropsTheOlderRun() {
    ITextEditor editor = open(file("triangle.netplan", TRIANGLE));
    expect(AsYouTypeTest::congestion, 80L);
    List<Long> shown = new CopyOnWriteArrayList<>();
    inUi(
        () ->
            Results.get()
                .listen(
                    editor.getAdapter(ITextViewer.class).getTextWidget(),
                    new Results.Listener() {
                      @Override
                      public void statusChanged() {
                        if (Results.get().activity().isPresent()
                            && textOf(editor).contains("6 Gbps")) {
                          replace(editor, "6 Gbps", "3 Gbps");
                        }
                      }

                      @Override
                      public void resultChanged() {
                        shown.add(congestion());
                      }
                    }));

    replace(editor, "12 Gbps", "6 Gbps");

    expect(AsYouTypeTest::congestion, 20L);
    assertThat(shown).containsExactly(20L);
  }

  @Test
  void catchesUpWithATableOnComingBackFromIt() {
    IFile table = file("more.csv", "from,to,Gbps\nA,B,3\n");
    IFile network = file("triangle.netplan", TRIANGLE + "demands from \"more.csv\"\n");
    open(network);
    expect(AsYouTypeTest::congestion, 100L);

    ITextEditor editor =
        ui(() -> (ITextEditor) IDE.openEditor(page(), table, "org.eclipse.ui.DefaultTextEditor"));
    replace(editor, "3", "6");
    inUi(() -> page().saveEditor(editor, false));
    expectText("has changed since this run");
    open(network);

    expect(AsYouTypeTest::congestion, 120L);
  }

  private static long congestion() {
    return Results.get()
        .result()
        .flatMap(Result::plan)
        .map(plan -> Math.round(100 * plan.congestion()))
        .orElse(0L);
  }
}
