package org.simpol.dsl.ui.internal.tables;

import java.util.List;
import java.util.stream.Collectors;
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
import org.simpol.design.SiriusDiagrams;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.report.text.Routes;
import org.simpol.report.text.Summary;
import org.simpol.report.view.Caption;
import org.simpol.report.view.Findings;
import org.simpol.report.view.Findings.KeyFigure;
import org.simpol.report.view.Findings.Routing;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;

/** The key figures, the comparison with simpler routing, and the proof. */
final class SummaryTab implements Tab {
  private static final int NAMED_LINKS = 4;

  private final ScrolledComposite scroller;
  private final Font large;
  private final Font bold;

  SummaryTab(Composite parent) {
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
    Findings findings = result.findings();
    keyFigures(grid(page, findings.keyFigures().size(), true), findings.keyFigures());
    comparison(grid(page, 6, false), findings);
    Composite words = grid(page, 1, false);
    proof(words, result.plan());
    wrapping(label(words, Summary.size(result.problem()) + ". " + findings.policy() + "."));
    if (SiriusDiagrams.available()) {
      Link sirius = new Link(words, SWT.NONE);
      sirius.setText("<a>Open the Sirius diagram</a>");
      sirius.addListener(SWT.Selection, event -> SiriusHooks.openNetwork());
    }
    scroller.setContent(page);
    fit();
  }

  private void keyFigures(Composite grid, List<KeyFigure> figures) {
    figures.forEach(figure -> wrapping(label(grid, figure.label())));
    figures.forEach(figure -> label(grid, figure.value()).setFont(large));
    figures.forEach(figure -> wrapping(label(grid, figure.note())));
  }

  private void comparison(Composite grid, Findings findings) {
    double most = findings.routings().stream().mapToDouble(Routing::congestion).max().orElseThrow();
    for (String title : List.of("Routing", "Congestion", "", "Paths", "Bandwidth", "")) {
      Label label = title.equals("Routing") ? label(grid, title) : number(grid, title);
      label.setFont(bold);
    }
    for (Routing routing : findings.routings()) {
      label(grid, routing.name());
      number(grid, Figures.percent(routing.congestion()));
      bar(grid, routing.congestion(), most);
      number(grid, Figures.count(routing.paths()));
      number(grid, Figures.rate(findings.plan().problem(), routing.bandwidth()));
      label(grid, routing.note());
    }
  }

  private static void proof(Composite parent, Plan plan) {
    List<Channel> bottleneck = Summary.bottleneck(plan);
    List<Channel> named = bottleneck.subList(0, Math.min(NAMED_LINKS, bottleneck.size()));
    wrapping(label(parent, Summary.proof(plan)));
    if (!named.isEmpty()) {
      Routes routes = new Routes(plan.problem());
      int more = bottleneck.size() - named.size();
      String rest = more == 0 ? "." : " and " + Figures.count(more) + " more.";
      wrapping(
          label(
              parent,
              named.stream()
                  .map(channel -> Caption.link(routes, channel))
                  .collect(Collectors.joining(", ", "Bottleneck: ", rest))));
    }
  }

  private static void bar(Composite parent, double congestion, double most) {
    Canvas bar = new Canvas(parent, SWT.NO_FOCUS);
    GridDataFactory.swtDefaults().hint(180, 11).applyTo(bar);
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

  private static Label number(Composite parent, String text) {
    Label label = label(parent, text);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(label);
    return label;
  }

  private static void wrapping(Control control) {
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
  }
}
