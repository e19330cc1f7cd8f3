package org.simpol.report.html;

import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.simpol.report.diagram.Bounds;
import org.simpol.report.diagram.Point;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.report.text.Routes;
import org.simpol.report.text.Summary;
import org.simpol.report.view.Caption;
import org.simpol.report.view.Curve;
import org.simpol.report.view.Findings;
import org.simpol.report.view.Findings.Routing;
import org.simpol.solver.Channel;
import org.simpol.solver.Plan;
import org.simpol.solver.Tradeoff;

/** The top of the page: key figures, comparison, proof and curve. */
final class Overview {
  private static final int BOTTLENECK_ROWS = 3;
  private static final Bounds PLOT = new Bounds(70, 24, 1200, 200);
  private static final double ROOM_FOR_A_LABEL = 70;

  private final Findings findings;
  private final Plan plan;
  private final StringBuilder page = new StringBuilder();

  Overview(Findings findings) {
    this.findings = findings;
    this.plan = findings.plan();
  }

  /** The page's title, as markup. */
  String title() {
    String kind =
        findings.failures().isPresent()
            ? "single failures"
            : findings.tradeoff().isPresent() ? "the price of fewer paths" : "routing plan";
    return escaped(plan.problem().name() + ": " + kind);
  }

  String markup() {
    page.append("<header><h1>").append(title()).append("</h1>");
    add("<p>%s. %s.</p></header>", Summary.size(plan.problem()), findings.policy());
    findings.warnings().forEach(warning -> add("<p class=\"warning\">%s</p>", warning));
    add("<dl class=\"figures\">");
    for (Findings.KeyFigure figure : findings.keyFigures()) {
      add(
          "<div class=\"card\"><dt>%s</dt><dd>%s<small>%s</small></dd></div>",
          figure.label(), figure.value(), figure.note());
    }
    add("</dl>");
    findings.tradeoff().ifPresent(this::curve);
    add("<div class=\"row\">");
    comparison();
    proof();
    add("</div>");
    return page.toString();
  }

  private void comparison() {
    List<Routing> routings = findings.routings();
    double most = routings.stream().mapToDouble(Routing::congestion).max().orElseThrow();
    add("<section class=\"card\" id=\"comparison\"><h2>Against simpler routing</h2><table>");
    add("<tr><th>Routing<th class=\"number\">Congestion<th>");
    add("<th class=\"number\">Paths<th class=\"number\">Bandwidth");
    for (Routing routing : routings) {
      add("<tr><td>%s<td class=\"number\">%s", routing.name(), percent(routing.congestion()));
      add(
          "<td class=\"bar\"><div style=\"width:%.1f%%;background:%s\"></div><small>%s</small>",
          most > 0 ? 100 * routing.congestion() / most : 0,
          UtilizationBand.of(routing.congestion()).color().hex(),
          routing.note());
      add(
          "<td class=\"number\">%s<td class=\"number\">%s",
          count(routing.paths()), Figures.rate(plan.problem(), routing.bandwidth()));
    }
    add("</table></section>");
  }

  private void proof() {
    List<Channel> bottleneck = Summary.bottleneck(plan);
    add("<section class=\"card\" id=\"proof\"><h2>Proof</h2><p>%s</p>", Summary.proof(plan));
    if (!bottleneck.isEmpty()) {
      Routes routes = new Routes(plan.problem());
      add("<table><tr><th>Bottleneck<th class=\"number\">Capacity<th class=\"number\">Utilization");
      for (Channel channel : bottleneck.subList(0, Math.min(BOTTLENECK_ROWS, bottleneck.size()))) {
        add(
            "<tr><td>%s<td class=\"number\">%s<td class=\"number\">%s",
            Caption.link(routes, channel),
            Figures.rate(plan.problem(), channel.capacity()),
            percent(plan.utilization(channel)));
      }
      add("</table>");
    }
    if (bottleneck.size() > BOTTLENECK_ROWS) {
      add(
          "<p class=\"hint\">and %s more, marked in the Links table</p>",
          count(bottleneck.size() - BOTTLENECK_ROWS));
    }
    add("</section>");
  }

  private void curve(Tradeoff tradeoff) {
    Curve curve = new Curve(tradeoff, PLOT);
    double right = PLOT.left() + PLOT.width();
    double bottom = PLOT.top() + PLOT.height();
    add(
        "<div class=\"row\"><section class=\"card\"><h2>Paths against %s</h2>",
        curve.measure().toLowerCase(Locale.ROOT));
    add("<svg id=\"curve\" viewBox=\"0 0 %.0f %.0f\" role=\"img\">", right + 50, bottom + 26);
    for (Curve.Tick tick : curve.ticksUp()) {
      add("<path class=\"grid\" d=\"M%.1f %.1fH%.1f\"/>", PLOT.left(), tick.at(), right);
      text(new Point(PLOT.left() - 8, tick.at() + 4), "end", tick.label());
    }
    for (Curve.Tick tick : curve.ticksAcross()) {
      text(new Point(tick.at(), bottom + 18), "middle", tick.label());
    }
    add(
        "<polyline points=\"%s\"/>",
        curve.steps().stream().map(p -> (float) p.x() + "," + (float) p.y()).collect(joining(" ")));
    double labelled = Double.NEGATIVE_INFINITY;
    for (Plan point : tradeoff.points()) {
      Point at = curve.place(point);
      Caption caption = Caption.of(point);
      add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"6\"><title>%s. %s</title></circle>",
          at.x(), at.y(), caption.title(), caption.detail());
      if (at.x() > labelled + ROOM_FOR_A_LABEL) {
        text(
            new Point(at.x() + 7, at.y() - 8),
            "start",
            "α " + Figures.alpha(point.policy().alpha()));
        labelled = at.x();
      }
    }
    add("</svg></section></div>");
  }

  private void text(Point at, String anchor, String text) {
    add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", at.x(), at.y(), anchor, text);
  }

  /** Adds a line of markup. Every string that is filled in stays text. */
  private void add(String markup, Object... values) {
    Object[] safe =
        Arrays.stream(values).map(v -> v instanceof String s ? escaped(s) : v).toArray();
    page.append(String.format(Locale.ROOT, markup, safe)).append('\n');
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
