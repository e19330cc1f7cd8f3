package org.simpol.design.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.result.Area;
import org.simpol.report.result.Band;
import org.simpol.report.result.Bundle;
import org.simpol.report.result.Demand;
import org.simpol.report.result.Hop;
import org.simpol.report.result.Link;
import org.simpol.report.result.Node;
import org.simpol.report.result.Place;
import org.simpol.report.result.Result;
import org.simpol.report.result.RoutedPath;
import org.simpol.report.result.Summary;
import org.simpol.report.sirius.DiagramTexts;
import org.simpol.report.sirius.ResultQueries;
import org.simpol.report.text.Figures;

/**
 * What the viewpoint's expressions call. In AQL the first argument stands before the dot. None of
 * these changes the result.
 */
public final class ViewpointServices {
  private static final int MANY_LINKS = 150;

  /** The links that the network diagram draws. */
  public List<Link> drawnLinks(Result result) {
    return ResultQueries.drawnLinks(result);
  }

  /** The demands on more than one path. */
  public List<Demand> splitDemands(Result result) {
    return ResultQueries.splitDemands(result);
  }

  /** The nodes of a demand's diagram. */
  public List<Node> networkNodes(Demand demand) {
    return ResultQueries.nodesDrawn(demand);
  }

  /** The grey links behind a demand's paths. */
  public List<Link> backdrop(Demand demand) {
    return ResultQueries.backdrop(demand);
  }

  /** A demand's paths and IGP routes. */
  public List<RoutedPath> routes(Demand demand) {
    return ResultQueries.routes(demand);
  }

  /** The hops of all of a demand's routes. */
  public List<Hop> hops(Demand demand) {
    return ResultQueries.hops(demand);
  }

  /** The result that an area is part of. */
  public Result result(Area area) {
    return ResultQueries.of(area);
  }

  /** The link whose figure a bundle bears. */
  public Link leading(Bundle bundle) {
    return ResultQueries.leading(bundle);
  }

  /** Whether the bottleneck starts or ends at a node. */
  public boolean limits(Node node) {
    return ResultQueries.bottleneckEnds(ResultQueries.of(node)).contains(node);
  }

  /** Whether the bottleneck starts or ends at a place. */
  public boolean limits(Place place) {
    return ResultQueries.limits(place);
  }

  /** Whether a line is dashed: a link or bundle for its tunnels, a hop for being the IGP's. */
  public boolean isDashed(EObject line) {
    if (line instanceof Bundle bundle) {
      return bundle.getLinks().stream().anyMatch(ResultQueries::hasTunnels);
    }
    return line instanceof Hop hop
        ? ResultQueries.isIgp(ResultQueries.path(hop))
        : line instanceof Link link && ResultQueries.hasTunnels(link);
  }

  /** Where a hop starts. */
  public Node start(Hop hop) {
    return ResultQueries.from(hop);
  }

  /** Where a hop ends. */
  public Node end(Hop hop) {
    return ResultQueries.to(hop);
  }

  /** Whether a node is the source or the target of a demand. */
  public boolean isEndOf(Node node, EObject diagramTarget) {
    return diagramTarget instanceof Demand demand
        && (demand.getFrom() == node || demand.getTo() == node);
  }

  /** Whether a path of a demand visits a node. */
  public boolean isOn(Node node, EObject diagramTarget) {
    return diagramTarget instanceof Demand demand && ResultQueries.visited(demand).contains(node);
  }

  /** Whether a link is in one of the two lowest bands of the scale. */
  public boolean isQuiet(Link link) {
    return ResultQueries.of(link).getScale().indexOf(link.getBand()) < 2;
  }

  /** The title of the network diagram. */
  public String title(Summary summary) {
    return DiagramTexts.title(ResultQueries.of(summary));
  }

  /** The title of a demand's diagram. */
  public String title(Demand demand) {
    return DiagramTexts.title(demand);
  }

  /** The title of an area's diagram. */
  public String title(Area area) {
    return DiagramTexts.title(area);
  }

  /** The names of the bottleneck's links, with a margin: at some zooms Sirius clips a long text. */
  public String key(Result result) {
    return DiagramTexts.bottleneck(result) + " ".repeat(8);
  }

  /** A place's name, with a margin like a node's. */
  public String label(Place place) {
    return "   " + DiagramTexts.label(place) + "   ";
  }

  /** A bundle's utilization, if it is among the fullest. */
  public String label(Bundle bundle) {
    return DiagramTexts.label(bundle);
  }

  /** A node's name. Sirius sets it right against the node, where arrows end, so it has a margin. */
  public String label(Node node) {
    return "   " + node.getName() + "   ";
  }

  /** A link's utilization. */
  public String label(Link link) {
    return DiagramTexts.utilization(link);
  }

  /** A split demand's number of paths. */
  public String label(Demand demand) {
    return Figures.count(demand.getPaths().size(), "path");
  }

  /** A path's line in the legend. */
  public String label(RoutedPath path) {
    return DiagramTexts.route(path);
  }

  /** A path's share, on one of its hops. */
  public String label(Hop hop) {
    return DiagramTexts.label(hop);
  }

  /** The marked utilization of a link in the bottleneck. */
  public String bottleneckLabel(Link link) {
    return DiagramTexts.marked(link);
  }

  /** A node's name, and the links that leave it. */
  public String tooltip(Node node) {
    return DiagramTexts.details(node);
  }

  /** A place's name, and its links. */
  public String tooltip(Place place) {
    return DiagramTexts.details(place);
  }

  /** The line width of a link. Where there are many, they step back behind the bottleneck. */
  public int width(Link link) {
    int width = link.getBand().getWidth();
    return ResultQueries.of(link).getLinks().size() > MANY_LINKS ? Math.min(2, width) : width;
  }

  /** The line width of a bundle. The quiet ones step back behind the bottleneck. */
  public int width(Bundle bundle) {
    int width = bundle.getLinks().get(0).getBand().getWidth();
    return leading(bundle).isBottleneck() ? width + 4 : Math.max(1, width - 1);
  }

  /** The line width of a hop: the more of the demand its path carries, the wider. */
  public int width(Hop hop) {
    RoutedPath path = ResultQueries.path(hop);
    return 2 + (int) Math.round(2 * path.getFlow() / ResultQueries.demand(path).getSize());
  }

  /** The red of a line, a band, a path or a site. */
  public int red(EObject element) {
    return color(element) >> 16;
  }

  /** The green of a line, a band, a path or a site. */
  public int green(EObject element) {
    return color(element) >> 8 & 0xFF;
  }

  /** The blue of a line, a band, a path or a site. */
  public int blue(EObject element) {
    return color(element) & 0xFF;
  }

  /** Opens a site; of a node or a line, the diagram of the demand on it that the user picks. */
  public EObject chooseDemand(EObject element) {
    if (element instanceof Place place) {
      ResultQueries.opened(place)
          .ifPresentOrElse(
              Navigation::open, () -> Navigation.chooseDemand(place.getNodes().get(0)));
    } else if (element instanceof Bundle bundle) {
      Navigation.chooseDemand(leading(bundle));
    } else {
      Navigation.chooseDemand(element instanceof Hop hop ? hop.getLink() : element);
    }
    return element;
  }

  /** Opens the diagram of a demand. */
  public EObject openPaths(Demand demand) {
    Navigation.open(demand);
    return demand;
  }

  /** Opens the network diagram of the result that an element is part of. */
  public EObject openNetwork(EObject element) {
    Navigation.open(ResultQueries.overview(ResultQueries.of(element)));
    return element;
  }

  private static int color(EObject element) {
    if (element instanceof Link link) {
      return color(link.getBand());
    }
    if (element instanceof Bundle bundle) {
      return color(bundle.getLinks().get(0));
    }
    if (element instanceof Place place) {
      return place.getLinks().isEmpty() ? 0xFFFFFF : color(place.getLinks().get(0));
    }
    if (element instanceof RoutedPath path && ResultQueries.isIgp(path)) {
      return Integer.decode((path.getFlow() > 0 ? PathPalette.IGP : PathPalette.UNUSED).hex());
    }
    if (element instanceof Hop hop) {
      return color(ResultQueries.path(hop));
    }
    return Integer.decode(
        element instanceof Band band
            ? band.getColor()
            : PathPalette.color(ResultQueries.index((RoutedPath) element)).hex());
  }
}
