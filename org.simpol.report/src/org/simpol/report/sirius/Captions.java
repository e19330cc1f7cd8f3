package org.simpol.report.sirius;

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
import org.simpol.solver.Problem;

/** The words on the diagrams. The viewpoint shows them; the layout makes room for them. */
public final class Captions {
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
    long rounded = Math.round(100 * share);
    if (rounded == 0 && share > 0) {
      return "<1%";
    }
    return rounded == 100 && share > 1 + 1e-6 ? ">100%" : rounded + "%";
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
    String text =
        "%s (link %s)\n%s of %s: %s"
            .formatted(
                direction(link),
                link.getName(),
                rate(link, link.getLoad()),
                rate(link, link.getCapacity()),
                percent(link.getUtilization()));
    return link.isBottleneck()
        ? text + "\nBottleneck, with price " + Figures.number(link.getPrice())
        : text;
  }

  /** A rate in the units of the result that {@code element} is part of. */
  public static String rate(EObject element, double rate) {
    return Results.of(element).isUnits()
        ? Figures.rate(Problem.builder("").build(), rate)
        : Figures.number(rate);
  }
}
