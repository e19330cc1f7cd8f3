package org.simpol.dsl.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.expect;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.view;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;
import org.simpol.dsl.ui.internal.editor.HoverProvider;
import org.simpol.dsl.ui.tests.WorkbenchTest;

@WorkbenchTest
class ReadingTest {
  private static final String NETWORK =
      """
      node Oslo, "<b>" // two
      link fjord: Oslo -- "<b>" capacity 10 Gbps
      demand Oslo -> "<b>" 4 Gbps
      policy calm {
        alpha 1.1
      }
      """;

  @Test
  void coloursWordsByTheirPart() {
    Typist typist = Typist.on(NETWORK);

    expectColour(typist, "capacity", "keyword");
    expectColour(typist, "Oslo", "node");
    expectColour(typist, "fjord", "link");
    expectColour(typist, "// two", "comment");
  }

  @Test
  void coloursWhatComesIntoSight() {
    Typist typist = Typist.on(NETWORK + "demand Oslo -> \"<b>\" 4 Gbps\n".repeat(1000) + "// end");
    expectColour(typist, "// end", "comment");

    typist.goTo("fjord");

    expectColour(typist, "fjord", "link");
  }

  @Test
  void marksTheOccurrencesOfAName() {
    Typist typist = Typist.on(NETWORK);

    typist.goTo("slo ->");

    expect(() -> typist.marked("genericeditor.text"), List.of("Oslo", "Oslo", "Oslo"));
  }

  @Test
  void goesToTheDefinition() {
    Typist typist = Typist.on(NETWORK);
    typist.goTo("slo ->");

    typist.press(SWT.NONE, SWT.F3);

    expect(() -> selection(typist).getOffset(), NETWORK.indexOf("Oslo"));
  }

  @Test
  void opensATable() {
    file("traffic.csv", "from,to,Gbps\nOslo,<b>,1\n");
    Typist typist = Typist.on(NETWORK + "demands from \"traffic.csv\"\n");
    typist.goTo("csv");

    typist.press(SWT.NONE, SWT.F3);

    expect(() -> page().getActiveEditor().getTitle(), "traffic.csv");
  }

  @Test
  void hoversExplainNodesAndAlphaAndGiveTheLoadAfterARun() {
    Typist typist = Typist.on(NETWORK);

    assertThat(hover(typist, "Oslo")).contains("Sends 4 Gbps", "Oslo -- &lt;b&gt;, 10 Gbps");
    assertThat(hover(typist, "alpha")).contains("optimum");
    assertThat(hover(typist, "fjord")).doesNotContain("40");
    execute("org.simpol.dsl.ui.plan");
    waitUntil("the hover has the load", () -> hover(typist, "fjord").contains("40.0%"));
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsIntoIt() {
    Typist typist = Typist.on(NETWORK);
    ContentOutline outline = (ContentOutline) view(IPageLayout.ID_OUTLINE);
    Tree tree = ui(() -> (Tree) outline.getCurrentPage().getControl());
    expect(() -> rows(tree), List.of("Nodes  2", "Links  1", "Demands  1", "Policies  1"));

    typist.type("node Bergen ");
    expect(() -> rows(tree).get(0), "Nodes  3");
    inUi(
        () -> {
          Event click = new Event();
          click.item = tree.getItem(1).getItem(0);
          tree.setSelection((TreeItem) click.item);
          tree.notifyListeners(SWT.Selection, click);
        });

    expect(() -> selection(typist).getText(), "fjord");
  }

  @Test
  void foldsAPolicy() {
    ProjectionViewer viewer = Typist.on(NETWORK).viewer();
    waitUntil(
        "there is a fold",
        () -> viewer.getProjectionAnnotationModel().getAnnotationIterator().hasNext());

    inUi(() -> viewer.doOperation(ProjectionViewer.COLLAPSE_ALL));

    assertThat(ui(() -> viewer.getTextWidget().getText()))
        .contains("policy calm")
        .doesNotContain("alpha");
  }

  private static List<String> rows(Tree tree) {
    return Stream.of(tree.getItems()).map(TreeItem::getText).toList();
  }

  private static ITextSelection selection(Typist typist) {
    return (ITextSelection) typist.viewer().getSelection();
  }

  private static String hover(Typist typist, String word) {
    Region region = new Region(NETWORK.indexOf(word), word.length());
    return new HoverProvider().getHoverInfo2(typist.viewer(), region);
  }

  private static void expectColour(Typist typist, String word, String part) {
    waitUntil(
        word + " is coloured as a " + part,
        () -> {
          StyledText text = typist.viewer().getTextWidget();
          StyleRange style = text.getStyleRangeAtOffset(text.getText().indexOf(word));
          return style != null
              && PlatformUI.getWorkbench()
                  .getThemeManager()
                  .getCurrentTheme()
                  .getColorRegistry()
                  .get("org.simpol.dsl.ui.syntax." + part)
                  .equals(style.foreground);
        });
  }
}
