package org.simpol.design.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.result.Band;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Link;
import org.simpol.report.result.Node;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.result.Summary;
import org.simpol.report.sirius.Captions;
import org.simpol.report.sirius.Results;
import org.simpol.report.text.Figures;

/**
 * What the viewpoint's expressions call. In AQL the first argument stands before the dot. None of
 * these changes the result.
 */
public final class Services {
  /** The links that the network diagram draws. */
  public List<Link> drawnLinks(Result result) {
    return Results.drawnLinks(result);
  }

  /** The demands on more than one path. */
  public List<Demand> splitDemands(Result result) {
    return Results.splitDemands(result);
  }

  /** All nodes of a demand's network. */
  public List<Node> networkNodes(Demand demand) {
    return Results.of(demand).getNodes();
  }

  /** The grey links behind a demand's paths. */
  public List<Link> backdrop(Demand demand) {
    return Results.backdrop(demand);
  }

  /** Where a hop starts. */
  public Node start(Hop hop) {
    return Results.from(hop);
  }

  /** Where a hop ends. */
  public Node end(Hop hop) {
    return Results.to(hop);
  }

  /** Whether a node is the source or the target of a demand. */
  public boolean isEndOf(Node node, EObject diagramTarget) {
    return diagramTarget instanceof Demand demand
        && (demand.getFrom() == node || demand.getTo() == node);
  }

  /** Whether a path of a demand visits a node. */
  public boolean isOn(Node node, EObject diagramTarget) {
    return diagramTarget instanceof Demand demand && Traffic.through(node, demand) > 0;
  }

  /** Whether a link is in one of the two lowest bands of the scale. */
  public boolean isQuiet(Link link) {
    return Results.of(link).getScale().indexOf(link.getBand()) < 2;
  }

  /** The title of the network diagram. */
  public String title(Summary summary) {
    return Captions.title(Results.of(summary));
  }

  /** The title of a demand's diagram. */
  public String title(Demand demand) {
    return Captions.title(demand);
  }

  /** A node's name. Sirius sets it right against the node, where arrows end, so it has a margin. */
  public String label(Node node) {
    return "   " + node.getName() + "   ";
  }

  /** A link's utilization. */
  public String label(Link link) {
    return Captions.utilization(link);
  }

  /** A split demand's number of paths. */
  public String label(Demand demand) {
    return Figures.count(demand.getPaths().size(), "path");
  }

  /** A path's line in the legend. */
  public String label(RoutedPath path) {
    return Captions.route(path);
  }

  /** A path's share, on one of its hops. */
  public String label(Hop hop) {
    return Results.bearsLabel(hop) ? Captions.share(Results.path(hop)) : "";
  }

  /** The marked utilization of a link in the bottleneck. */
  public String bottleneckLabel(Link link) {
    return Captions.bottleneck(link);
  }

  /** A node's name, and the links that leave it. */
  public String tooltip(Node node) {
    return Captions.details(node);
  }

  /** The line width of a hop: the more of the demand its path carries, the wider. */
  public int width(Hop hop) {
    RoutedPath path = Results.path(hop);
    return 2 + (int) Math.round(2 * path.getFlow() / Results.demand(path).getSize());
  }

  /** The red of a link, a band, a path or a hop. */
  public int red(EObject element) {
    return color(element) >> 16;
  }

  /** The green of a link, a band, a path or a hop. */
  public int green(EObject element) {
    return color(element) >> 8 & 0xFF;
  }

  /** The blue of a link, a band, a path or a hop. */
  public int blue(EObject element) {
    return color(element) & 0xFF;
  }

  /** Lets the user pick one of the demands on a node or a link, and opens its diagram. */
  public EObject chooseDemand(EObject element) {
    Navigation.chooseDemand(element instanceof Hop hop ? hop.getLink() : element);
    return element;
  }

  /** Opens the diagram of a demand. */
  public EObject openPaths(Demand demand) {
    Navigation.open(demand);
    return demand;
  }

  /** Opens the network diagram of the result that an element is part of. */
  public EObject openNetwork(EObject element) {
    Navigation.open(Results.of(element));
    return element;
  }

  private static int color(EObject element) {
    if (element instanceof Link link) {
      return color(link.getBand());
    }
    if (element instanceof Hop hop) {
      return color(Results.path(hop));
    }
    return Integer.decode(
        element instanceof Band band
            ? band.getColor()
            : PathPalette.color(Results.index((RoutedPath) element)).hex());
  }
}
