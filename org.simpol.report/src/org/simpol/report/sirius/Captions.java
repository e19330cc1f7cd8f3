package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import org.eclipse.emf.ecore.EObject;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Link;
import org.simpol.report.result.LinkKind;
import org.simpol.report.result.Node;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.text.Figures;

/** The words on the diagrams. The viewpoint shows them; the layout makes room for them. */
public final class Captions {
  private static final int LINKS_IN_TOOLTIP = 12;

  private Captions() {}

  /** "Abilene, policy best. Congestion: 58.5%, the proven optimum. …". */
  public static String title(Result result) {
    return "%s, policy %s. %s"
        .formatted(
            result.getNetwork(), result.getPolicy().getName(), result.getSummary().getText());
  }

  /** "video: 150 Gbps from Ashburn to London on 2 paths". */
  public static String title(Demand demand) {
    return "%s: %s from %s to %s on %s"
        .formatted(
            demand.getName(),
            rate(demand, demand.getSize()),
            demand.getFrom().getName(),
            demand.getTo().getName(),
            count(demand.getPaths().size(), "path"));
  }

  /** "54%". A link that carries anything reads more than "0%", an overloaded one over "100%". */
  public static String utilization(Link link) {
    double share = link.getUtilization();
    // The solver's last digits must not send two equal loads to either side of a half.
    long rounded = Math.round(100 * share + 1e-7);
    if (rounded == 0 && share > 0) {
      return "<1%";
    }
    return rounded == 100 && share > 1 + 1e-6 ? ">100%" : rounded + "%";
  }

  /** "◆ 54%", for a link in the bottleneck. */
  public static String bottleneck(Link link) {
    return "◆ " + utilization(link);
  }

  /** "62.5%": the part of its demand that a path carries. */
  public static String share(RoutedPath path) {
    return percent(path.getFlow() / Results.demand(path).getSize());
  }

  /** "62.5%, 25 Gbps: A → B → C". */
  public static String route(RoutedPath path) {
    return "%s, %s: %s"
        .formatted(
            share(path),
            rate(path, path.getFlow()),
            Results.nodes(path).stream().map(Node::getName).collect(joining(" → ")));
  }

  /** "A → B", or "A ↔ B" where both directions share the capacity. */
  public static String direction(Link link) {
    String arrow = link.getKind() == LinkKind.SHARED ? " ↔ " : " → ";
    return link.getFrom().getName() + arrow + link.getTo().getName();
  }

  /** A few lines with all that is known of a link. */
  public static String details(Link link) {
    String text = direction(link) + " (link " + link.getName() + ")\n" + load(link);
    return link.isBottleneck()
        ? text + "\nBottleneck, with price " + Figures.number(link.getPrice())
        : text;
  }

  /** A node's name, and a line for each of the busiest links that leave it. */
  public static String details(Node node) {
    return node.getName()
        + Results.drawnLinks(Results.of(node)).stream()
            .filter(
                link ->
                    link.getFrom() == node
                        || (link.getTo() == node && link.getKind() == LinkKind.SHARED))
            .sorted(comparingDouble(Link::getUtilization).reversed())
            .limit(LINKS_IN_TOOLTIP)
            .map(link -> "\n" + direction(link) + ": " + load(link))
            .collect(joining());
  }

  private static String load(Link link) {
    return "%s of %s, %s"
        .formatted(
            rate(link, link.getLoad()),
            rate(link, link.getCapacity()),
            percent(link.getUtilization()));
  }

  /** A rate in the units of the result that {@code element} is part of. */
  public static String rate(EObject element, double rate) {
    return Figures.rate(Results.of(element).isUnits(), rate);
  }
}
