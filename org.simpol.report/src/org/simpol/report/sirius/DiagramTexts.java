package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.simpol.report.text.Figures.count;
import static org.simpol.report.text.Figures.percent;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.Phrases;
import org.simpol.report.result.Area;
import org.simpol.report.result.Bundle;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Link;
import org.simpol.report.result.LinkKind;
import org.simpol.report.result.Node;
import org.simpol.report.result.Place;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.text.Figures;

/** The words on the diagrams. The viewpoint shows them; the layout makes room for them. */
public final class DiagramTexts {
  private static final int LINKS_IN_TOOLTIP = 12;
  private static final int NAMED_BOTTLENECKS = 3;

  private DiagramTexts() {}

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
            demand.getPaths().isEmpty()
                ? "the IGP's routes"
                : count(demand.getPaths().size(), demand.getIgp() == null ? "path" : "tunnel"));
  }

  /** "54%", or "120% → 54%" where the plan changes it. */
  public static String utilization(Link link) {
    String now = wholePercent(link.getUtilization());
    String was =
        link.getLoadBefore() == null
            ? now
            : wholePercent(link.getLoadBefore() / link.getCapacity());
    return was.equals(now) ? now : was + " → " + now;
  }

  /** A link that carries anything reads more than "0%", an overloaded one over "100%". */
  private static String wholePercent(double share) {
    // The solver's last digits must not send two equal loads to either side of a half.
    long rounded = Math.round(100 * share + 1e-7);
    if (rounded == 0 && share > 0) {
      return "<1%";
    }
    return rounded == 100 && share > 1 + 1e-6 ? ">100%" : rounded + "%";
  }

  /** A link's utilization; "◆ 54%" if it is in the bottleneck. */
  public static String marked(Link link) {
    return (link.isBottleneck() ? "◆ " : "") + utilization(link);
  }

  /** "◆ Bottleneck: A → B (80%), C → D (79%)", and what dashes mean if there are any. */
  public static String bottleneck(Result result) {
    List<String> names =
        result.getLinks().stream()
            .filter(Link::isBottleneck)
            .sorted(comparingDouble(link -> -(float) (link.getPrice() * link.getCapacity())))
            .map(link -> direction(link) + " (" + wholePercent(link.getUtilization()) + ")")
            .toList();
    boolean tunnels = result.getLinks().stream().anyMatch(ResultQueries::hasTunnels);
    return "◆ Bottleneck: "
        + (names.isEmpty() ? "none" : Phrases.some(names, NAMED_BOTTLENECKS))
        + (tunnels ? ". Dashed links carry tunnels." : "");
  }

  /** The network's title, or that of one of its sites. */
  public static String title(Area area) {
    Result result = ResultQueries.of(area);
    return area.isSite() ? "Site " + area.getName() + " of " + result.getNetwork() : title(result);
  }

  /** A place's short label, but in full the name of an end of the bottleneck. */
  public static String label(Place place) {
    return ResultQueries.limits(place) ? place.getName() : place.getLabel();
  }

  /** Only the bottleneck and the fullest bundles bear their utilization. */
  public static String label(Bundle bundle) {
    return bundle.isLabelled() ? marked(ResultQueries.leading(bundle)) : "";
  }

  /** A route's share, or "IGP", on one of its hops. */
  public static String label(Hop hop) {
    RoutedPath path = ResultQueries.path(hop);
    return !ResultQueries.bearsLabel(hop) ? "" : ResultQueries.isIgp(path) ? "IGP" : share(path);
  }

  /** A line for each of the fullest links of a bundle. */
  public static String details(Bundle bundle) {
    List<Link> links = bundle.getLinks();
    return links.size() == 1
        ? details(links.get(0))
        : count(links.size(), "link") + lines(links.stream());
  }

  /** A node's links, or the fullest within a site. */
  public static String details(Place place) {
    return place.isSite()
        ? "Site %s, %s. A double click opens it.%s"
            .formatted(
                place.getName(),
                count(place.getNodes().size(), "node"),
                lines(place.getLinks().stream()))
        : details(place.getNodes().get(0));
  }

  /** "62.5%": the part of its demand that a path carries. */
  private static String share(RoutedPath path) {
    return percent(path.getFlow() / ResultQueries.demand(path).getSize());
  }

  /** "62.5%, 25 Gbps: A → B → C", or "IGP: A → C". */
  public static String route(RoutedPath path) {
    List<Node> nodes = ResultQueries.nodes(path);
    String way = nodes.stream().map(Node::getName).collect(joining(" → "));
    if (!ResultQueries.isIgp(path)) {
      String kind = ResultQueries.demand(path).getIgp() == null ? "" : "Tunnel, ";
      return "%s%s, %s: %s".formatted(kind, share(path), rate(path, path.getFlow()), way);
    }
    boolean forks = Set.copyOf(nodes).size() < nodes.size();
    return (path.getFlow() > 0 ? "IGP: " : "IGP, not used: ")
        + (forks ? "split over routes of equal metric" : way);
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
        + lines(
            ResultQueries.drawnLinks(ResultQueries.of(node)).stream()
                .filter(
                    link ->
                        link.getFrom() == node
                            || (link.getTo() == node && link.getKind() == LinkKind.SHARED)));
  }

  private static String lines(Stream<Link> links) {
    return links
        .sorted(comparingDouble(Link::getUtilization).reversed())
        .limit(LINKS_IN_TOOLTIP)
        .map(link -> "\n" + direction(link) + ": " + load(link))
        .collect(joining());
  }

  private static String load(Link link) {
    String text =
        "%s of %s, %s"
            .formatted(
                rate(link, link.getLoad()),
                rate(link, link.getCapacity()),
                percent(link.getUtilization()));
    if (ResultQueries.hasTunnels(link)) {
      text +=
          "; IGP %s, tunnels %s"
              .formatted(
                  rate(link, link.getIgpLoad()), rate(link, link.getLoad() - link.getIgpLoad()));
    }
    return link.getLoadBefore() == null
        ? text
        : text + "; before " + percent(link.getLoadBefore() / link.getCapacity());
  }

  /** A rate in the units of the result that {@code element} is part of. */
  public static String rate(EObject element, double rate) {
    return Figures.rate(ResultQueries.of(element).isUnits(), rate);
  }
}
