package org.simpol.dsl.ui.internal.tables;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.dsl.ui.internal.common.WorkbenchWords;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.run.Runs;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.Column;
import org.simpol.report.KeyFigure;
import org.simpol.report.Medium;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.Table;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;

/** The overview of a report, and the other questions that can be asked of its file. */
final class SummaryTab implements Tab {
  private static final int FIGURES_IN_A_LINE = 5;

  private final IWorkbenchPage workbenchPage;

  private final ScrolledComposite scroller;
  private final Font large;
  private final Font bold;

  SummaryTab(Composite parent, IWorkbenchPage workbenchPage) {
    this.workbenchPage = workbenchPage;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
    FontDescriptor font = JFaceResources.getDialogFontDescriptor().withStyle(SWT.BOLD);
    bold = font.createFont(parent.getDisplay());
    large = font.increaseHeight(7).createFont(parent.getDisplay());
    scroller.addDisposeListener(event -> List.of(bold, large).forEach(Font::dispose));
  }

  @Override
  public Control control() {
    return scroller;
  }

  @Override
  public void show(Result result) {
    Stream.of(scroller.getChildren()).forEach(Control::dispose);
    Composite page = new Composite(scroller, SWT.NONE);
    page.setBackground(page.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.swtDefaults().margins(14, 10).spacing(0, 12).applyTo(page);
    Report report = result.report();
    List<KeyFigure> figures = report.figures(Medium.OVERVIEW);
    int lines = Math.max(1, (figures.size() + FIGURES_IN_A_LINE - 1) / FIGURES_IN_A_LINE);
    int across = (figures.size() + lines - 1) / lines;
    Composite cards = grid(page, Math.max(1, across), true);
    figures.forEach(figure -> card(cards, figure));
    report.tables(Medium.OVERVIEW).forEach(table -> table(page, table));
    Composite words = grid(page, 1, false);
    wrapping(label(words, String.join(". ", report.about()) + "."));
    report
        .notes(Note.Kind.ASSUMPTION)
        .forEach(note -> wrapping(label(words, WorkbenchWords.of(note))));
    Composite offers = grid(page, Analysis.CHOICES.size(), false);
    for (Analysis.Choice choice : Analysis.CHOICES) {
      if (!choice.id().equals(result.request().question().id())) {
        link(
                offers,
                choice.label(),
                () -> Runs.start(workbenchPage, result.request().asking(Question.of(choice))))
            .setToolTipText(choice.question());
      }
    }
    if (SiriusDiagrams.available()) {
      link(offers, "Open the Sirius diagram", SiriusHooks::openNetwork);
    }
    scroller.setContent(page);
    fit();
  }

  private void card(Composite cards, KeyFigure figure) {
    Composite card = grid(cards, 1, false);
    wrapping(label(card, figure.label()));
    label(card, figure.value()).setFont(large);
    wrapping(label(card, figure.note()));
  }

  private <T> void table(Composite parent, Table<T> table) {
    Composite section = grid(parent, 1, false);
    if (!table.intro().isEmpty()) {
      wrapping(label(section, WorkbenchWords.of(table.intro())));
    }
    List<T> all = table.sortedRows();
    List<T> rows = all.subList(0, table.shownOf(all.size()));
    Composite grid = grid(section, table.columns().size(), false);
    for (Column<T> column : rows.isEmpty() ? List.<Column<T>>of() : table.columns()) {
      cell(grid, column, column.title()).setFont(bold);
    }
    double most =
        table.columns().stream()
            .filter(column -> column.kind() == Column.Kind.UTILIZATION)
            .flatMapToDouble(column -> rows.stream().mapToDouble(column.value()))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    for (T row : rows) {
      for (Column<T> column : table.columns()) {
        if (column.kind() == Column.Kind.UTILIZATION) {
          Composite both = new Composite(grid, SWT.NONE);
          GridLayoutFactory.fillDefaults().numColumns(2).applyTo(both);
          bar(both, column.value().applyAsDouble(row), most);
          label(both, column.text().apply(row));
        } else {
          cell(grid, column, column.text().apply(row));
        }
      }
    }
    if (rows.size() < all.size()) {
      label(section, "and " + Figures.count(all.size() - rows.size()) + " more");
    }
  }

  private static Control link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  private static void bar(Composite parent, double congestion, double most) {
    Canvas bar = new Canvas(parent, SWT.NO_FOCUS);
    GridDataFactory.swtDefaults().hint(120, 11).applyTo(bar);
    bar.addPaintListener(
        event -> {
          event.gc.setBackground(
              Colors.on(UtilizationBand.of(congestion).color(), bar.getBackground()));
          event.gc.fillRectangle(
              0, 0, (int) (bar.getSize().x * congestion / most), bar.getSize().y);
        });
  }

  private void fit() {
    if (scroller.getContent() != null && !scroller.getContent().isDisposed()) {
      scroller.setMinHeight(
          scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
  }

  private static Composite grid(Composite parent, int columns, boolean equal) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(equal)
        .spacing(18, 1)
        .applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  private static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    return label;
  }

  private static Label cell(Composite parent, Column<?> column, String text) {
    Label label = label(parent, text);
    if (column.isNumeric() && column.kind() != Column.Kind.UTILIZATION) {
      GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(label);
    }
    return label;
  }

  private static void wrapping(Control control) {
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
  }
}
