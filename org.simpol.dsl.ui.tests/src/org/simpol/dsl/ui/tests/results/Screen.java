package org.simpol.dsl.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simpol.dsl.ui.tests.Workbench.execute;
import static org.simpol.dsl.ui.tests.Workbench.file;
import static org.simpol.dsl.ui.tests.Workbench.inUi;
import static org.simpol.dsl.ui.tests.Workbench.open;
import static org.simpol.dsl.ui.tests.Workbench.page;
import static org.simpol.dsl.ui.tests.Workbench.ui;
import static org.simpol.dsl.ui.tests.Workbench.view;
import static org.simpol.dsl.ui.tests.Workbench.waitUntil;
import static org.simpol.dsl.ui.tests.Workbench.widgets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Views;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.routes.RoutesCanvas;
import org.simpol.dsl.ui.internal.routes.RoutesView;
import org.simpol.dsl.ui.tests.Workbench;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.Rgb;
import org.simpol.solver.Node;

/** The Results and Routes views as a user reads and clicks them. */
final class Screen {
  /** The optimum is 80%: 8 of the 12 Gbps take the direct link, and 4 go through C. */
  static final String TRIANGLE =
      """
      network Triangle
      node A at (200, 200)
      node B at (600, 200)
      node C at (400, 400)
      node D at (800, 300)
      link direct: A -- B capacity 10 Gbps
      link up: A -> C capacity 5 Gbps
      link down: C -> B capacity 5 Gbps
      link stub: B -> D capacity 10 Gbps
      demand big: A -> B 12 Gbps
      demand small: B -> D 1 Gbps
      policy exact { alpha 1 }
      policy loose { alpha 2 }
      """;

  private Screen() {}

  /** Opens a file, gives one of SimPol's commands, and waits for its result. */
  static ITextEditor run(String command, IFile file) {
    ITextEditor editor = open(file);
    awaitResult(() -> execute("org.simpol.dsl.ui." + command));
    return editor;
  }

  static void awaitResult(Runnable start) {
    Result before = Results.get().result().orElse(null);
    start.run();
    waitUntil(
        "there is a new result",
        () ->
            Results.get().activity().isEmpty()
                && Results.get().result().filter(now -> now != before).isPresent());
  }

  static void turnTo(String tab) {
    inUi(
        () -> {
          view(Views.RESULTS);
          CTabFolder folder = inResults(CTabFolder.class).findFirst().orElseThrow();
          folder.setSelection(
              Stream.of(folder.getItems())
                  .filter(item -> item.getText().equals(tab))
                  .findFirst()
                  .orElseThrow());
          folder.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** The controls of the Results view that are in sight. For the UI thread. */
  static <T extends Control> Stream<T> inResults(Class<T> type) {
    Control root =
        widgets(CTabFolder.class, Workbench.window()).stream()
            .filter(
                folder ->
                    folder.getItemCount() > 0 && folder.getItem(0).getText().equals("Summary"))
            .map(folder -> folder.getParent().getParent())
            .findFirst()
            .orElseThrow();
    return widgets(type, root).stream().filter(Control::isVisible);
  }

  static List<String> labels() {
    return ui(() -> inResults(Label.class).map(Label::getText).toList());
  }

  static void expectText(String part) {
    waitUntil(
        "the results say: " + part,
        () ->
            inResults(Label.class)
                .anyMatch(label -> label.getText().contains(part) && label.getSize().x > 0));
  }

  /** The table under a title, once that is shown. */
  static Table table(String title) {
    expectText(title);
    return ui(
        () -> {
          Label label =
              inResults(Label.class)
                  .filter(each -> each.getText().contains(title))
                  .findFirst()
                  .orElseThrow();
          return widgets(Table.class, label.getParent()).get(0);
        });
  }

  /** Waits until a table has just these rows. */
  static void expectRows(String title, String... expected) {
    Table table = table(title);
    try {
      waitUntil("the rows are there", () -> rows(table).equals(List.of(expected)));
    } catch (AssertionError e) {
      assertThat(rows(table)).containsExactly(expected);
    }
  }

  static List<String> rows(Table table) {
    return ui(() -> Stream.of(table.getItems()).map(Screen::cells).toList());
  }

  static String selectedRow(Table table) {
    waitUntil("a row is selected", () -> table.getSelectionCount() == 1);
    return ui(() -> cells(table.getSelection()[0]));
  }

  static String selectedText(ITextEditor editor) {
    return ui(() -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  static void selectRow(Table table, int row) {
    inUi(
        () -> {
          table.setSelection(row);
          table.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Clicks the button or the link that has a text. */
  static void click(String text) {
    inUi(
        () ->
            Stream.<Control>concat(
                    inResults(Button.class).filter(button -> button.getText().equals(text)),
                    inResults(Link.class)
                        .filter(link -> link.getText().equals("<a>" + text + "</a>")))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
  }

  /** Clicks a button of the Results view's tool bar. */
  static void tool(String label) {
    inUi(
        () -> {
          for (IContributionItem item :
              view(Views.RESULTS).getViewSite().getActionBars().getToolBarManager().getItems()) {
            if (item instanceof ActionContributionItem button
                && button.getAction().getText().equals(label)) {
              button.getAction().run();
            }
          }
        });
  }

  static RoutesCanvas canvas() {
    return ui(() -> ((RoutesView) page().findView(Views.ROUTES)).canvas());
  }

  /** The point of the diagram at a fraction of the way from one node to another. */
  static Point pointAt(String from, String to, double fraction) {
    Point start = place(from);
    Point end = place(to);
    return new Point(
        start.x() + fraction * (end.x() - start.x()), start.y() + fraction * (end.y() - start.y()));
  }

  /** Whether the diagram has this colour along the way between two nodes; labels may hide some. */
  static boolean isDrawn(String from, String to, Rgb color) {
    return ui(
        () -> {
          ImageData picture = picture(canvas());
          return IntStream.rangeClosed(1, 9)
                  .filter(tenth -> isNear(picture, pointAt(from, to, tenth / 10.0), color))
                  .count()
              >= 6;
        });
  }

  private static ImageData picture(Control control) {
    Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
    GC gc = new GC(image);
    control.print(gc);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels;
  }

  private static boolean isNear(ImageData picture, Point point, Rgb color) {
    RGB wanted = new RGB(color.red(), color.green(), color.blue());
    for (int x = (int) point.x() - 5; x <= point.x() + 5; x++) {
      for (int y = (int) point.y() - 5; y <= point.y() + 5; y++) {
        if (picture.palette.getRGB(picture.getPixel(x, y)).equals(wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Point place(String name) {
    List<Node> nodes = Results.get().drawing().orElseThrow().state().problem().nodes();
    Node node = nodes.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return ui(() -> canvas().place(node).orElseThrow());
  }

  private static String cells(TableItem item) {
    return IntStream.range(0, item.getParent().getColumnCount())
        .mapToObj(item::getText)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" | "));
  }

  /** The map's menu at a point. */
  static Menu menuAt(Point point) {
    return ui(
        () -> {
          Event event = new Event();
          var onScreen = canvas().toDisplay((int) point.x(), (int) point.y());
          event.x = onScreen.x;
          event.y = onScreen.y;
          canvas().notifyListeners(SWT.MenuDetect, event);
          return canvas().getMenu();
        });
  }

  /** Chooses an item, perhaps of a submenu, and returns while any dialog that it opens is open. */
  static void choose(Menu menu, String... labels) {
    MenuItem item =
        ui(
            () -> {
              MenuItem found = null;
              for (String label : labels) {
                Menu level = found == null ? menu : found.getMenu();
                level.notifyListeners(SWT.Show, new Event());
                List<String> texts =
                    Stream.of(level.getItems())
                        .map(each -> each.getText().replace("&", ""))
                        .toList();
                assertThat(texts).contains(label);
                found = level.getItem(texts.indexOf(label));
              }
              return found;
            });
    Workbench.later(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Chooses from the Plan menu. */
  static void choose(String... labels) {
    choose(
        ui(() -> Workbench.window().getMenuBar()),
        Stream.concat(Stream.of("Plan"), Stream.of(labels)).toArray(String[]::new));
  }

  /** Types into a dialog's first field, and confirms. */
  static void answer(String title, String text) {
    Shell dialog = Workbench.dialog(title);
    inUi(() -> widgets(Text.class, dialog).get(0).setText(text));
    Workbench.click(dialog, "OK");
  }

  static String textOf(ITextEditor editor) {
    return ui(() -> Edits.documentOf(editor).get());
  }

  static void replace(ITextEditor editor, String old, String typed) {
    inUi(() -> Edits.documentOf(editor).replace(textOf(editor).indexOf(old), old.length(), typed));
  }

  static void mouse(int type, Point at) {
    Event event = new Event();
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = 1;
    event.count = 1;
    inUi(() -> canvas().notifyListeners(type, event));
  }
}
