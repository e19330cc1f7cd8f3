package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.simpol.report.diagram.Point;
import org.simpol.report.result.Area;
import org.simpol.report.result.Bundle;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Link;
import org.simpol.report.result.Node;
import org.simpol.report.result.Place;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;

/** The questions to a result on which the layout and the viewpoint have to agree. */
public final class ResultQueries {
  private ResultQueries() {}

  /** The result that an element is part of. */
  public static Result of(EObject element) {
    return (Result) EcoreUtil.getRootContainer(element);
  }

  /** Where a hop starts. */
  public static Node from(Hop hop) {
    return hop.isBackwards() ? hop.getLink().getTo() : hop.getLink().getFrom();
  }

  /** Where a hop ends. */
  public static Node to(Hop hop) {
    return hop.isBackwards() ? hop.getLink().getFrom() : hop.getLink().getTo();
  }

  /** The nodes of a path, from source to target. */
  public static List<Node> nodes(RoutedPath path) {
    List<Node> nodes = new ArrayList<>(List.of(demand(path).getFrom()));
    path.getHops().forEach(hop -> nodes.add(to(hop)));
    return nodes;
  }

  /** The demand that a path carries. */
  public static Demand demand(RoutedPath path) {
    return (Demand) path.eContainer();
  }

  /** The path that a hop is part of. */
  public static RoutedPath path(Hop hop) {
    return (RoutedPath) hop.eContainer();
  }

  /** The place of a path among those of its demand, from 0. */
  public static int index(RoutedPath path) {
    return demand(path).getPaths().indexOf(path);
  }

  /** What the first diagram shows: the overview of a large network, or else all of the result. */
  public static EObject overview(Result result) {
    return result.getAreas().isEmpty() ? result : result.getAreas().get(0);
  }

  /** The area in which a site is open. */
  public static Optional<Area> opened(Place site) {
    return of(site).getAreas().stream()
        .filter(area -> site.isSite() && area.isSite() && area.getName().equals(site.getName()))
        .findFirst();
  }

  /** The link of the bottleneck that a bundle holds, or else its fullest. */
  public static Link leading(Bundle bundle) {
    List<Link> links = bundle.getLinks();
    return links.stream().filter(Link::isBottleneck).findFirst().orElse(links.get(0));
  }

  /** The nodes at which a link of the bottleneck starts or ends. */
  public static Set<Node> bottleneckEnds(Result result) {
    return result.getLinks().stream()
        .filter(Link::isBottleneck)
        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
        .collect(Collectors.toSet());
  }

  /** Whether a place holds an end of the bottleneck. */
  public static boolean limits(Place place) {
    return !Collections.disjoint(bottleneckEnds(of(place)), place.getNodes());
  }

  /** Whether tunnels load a link in a network that otherwise follows the IGP. */
  public static boolean hasTunnels(Link link) {
    return link.getIgpLoad() != null
        && link.getLoad() - link.getIgpLoad() > 1e-9 * link.getCapacity();
  }

  /** Whether a path stands for a demand's IGP routes. */
  public static boolean isIgp(RoutedPath path) {
    return demand(path).getIgp() == path;
  }

  /** A demand's paths; then its IGP routes, if the network otherwise follows them. */
  public static List<RoutedPath> routes(Demand demand) {
    return Stream.concat(demand.getPaths().stream(), Stream.ofNullable(demand.getIgp())).toList();
  }

  /** The nodes on a demand's routes, its source first. */
  public static List<Node> visited(Demand demand) {
    return routes(demand).stream().flatMap(path -> nodes(path).stream()).distinct().toList();
  }

  /** The nodes of a demand's diagram: in a large network, only those that it visits. */
  public static List<Node> nodesDrawn(Demand demand) {
    return of(demand).getAreas().isEmpty() ? of(demand).getNodes() : visited(demand);
  }

  /** The hops of all routes of a demand. */
  public static List<Hop> hops(Demand demand) {
    return routes(demand).stream().flatMap(path -> path.getHops().stream()).toList();
  }

  /** The links that can carry traffic: all but self-loops. */
  public static List<Link> drawnLinks(Result result) {
    return result.getLinks().stream().filter(link -> link.getFrom() != link.getTo()).toList();
  }

  /** The demands with more than one path, largest first. */
  public static List<Demand> splitDemands(Result result) {
    return result.getDemands().stream()
        .filter(demand -> demand.getPaths().size() > 1)
        .sorted(comparingDouble(demand -> -demand.getSize()))
        .toList();
  }

  /**
   * One link for each pair of neighbours between which a demand does not travel; none in a large
   * network.
   */
  public static List<Link> backdrop(Demand demand) {
    if (!of(demand).getAreas().isEmpty()) {
      return List.of();
    }
    Set<Set<Node>> drawn = new HashSet<>();
    hops(demand).forEach(hop -> drawn.add(ends(hop.getLink())));
    return drawnLinks(of(demand)).stream().filter(link -> drawn.add(ends(link))).toList();
  }

  /** Whether a hop bears its path's label: the longest of those with the least company. */
  public static boolean bearsLabel(Hop hop) {
    List<Hop> all = hops(demand(path(hop)));
    Hop best = hop;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Hop candidate : path(hop).getHops()) {
      Set<Node> ends = ends(candidate.getLink());
      long company = all.stream().filter(other -> ends(other.getLink()).equals(ends)).count();
      double length = place(from(candidate)).distanceTo(place(to(candidate)));
      double score = length / (1 + length) - company;
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best == hop;
  }

  static Point place(Node node) {
    return new Point(node.getX(), node.getY());
  }

  /** The two ends of a link that is no self-loop, in no order. */
  static Set<Node> ends(Link link) {
    return Set.of(link.getFrom(), link.getTo());
  }
}
