package org.simpol.io.internal;

import java.util.List;
import java.util.Set;
import org.simpol.model.RouteRules;

/** SNDlib's XML format, for networks and for the demand matrices that come without links. */
final class SndlibXml {
  private final Sndlib network = new Sndlib();

  private SndlibXml() {}

  static Draft read(String text) {
    SndlibXml reader = new SndlibXml();
    Xml.read(text, Set.of("unit", "node", "link", "demand"), reader::element);
    return reader.network.finish();
  }

  private void element(Element element) {
    switch (element.name()) {
      case "unit" -> network.unit(element.text(), element.line());
      case "node" -> node(element);
      case "link" -> link(element);
      case "demand" -> demand(element);
      default -> {
        // The other elements only group these.
      }
    }
  }

  private void node(Element node) {
    double x = Draft.UNKNOWN;
    double y = Draft.UNKNOWN;
    for (Element place : node.children("coordinates")) {
      x = place.child("x").asNumber();
      y = place.child("y").asNumber();
    }
    String id = node.required("id");
    network.draft().add(new Draft.Node(id, id, x, y, node.line()));
  }

  private void link(Element link) {
    double installed =
        link.children("preInstalledModule").stream().mapToDouble(SndlibXml::capacity).sum();
    List<Draft.Offer> modules =
        link.children("additionalModules").stream()
            .flatMap(offer -> offer.children("addModule").stream())
            .map(module -> new Draft.Offer(capacity(module), sum(module, "cost")))
            .toList();
    link.children("preInstalledModule")
        .forEach(module -> network.cost("installed capacity", sum(module, "cost")));
    network.cost("routing", sum(link, "routingCost"));
    network.cost("setup", sum(link, "setupCost"));
    String from = link.child("source").text();
    String to = link.child("target").text();
    network.link(link.required("id"), from, to, installed, modules, link.line());
  }

  private void demand(Element demand) {
    double size = demand.child("demandValue").asNumber();
    for (Element unit : demand.children("routingUnit")) {
      size *= unit.asNumber();
    }
    int maxHops = RouteRules.ANY_HOPS;
    for (Element limit : demand.children("maxPathLength")) {
      maxHops = Sndlib.maxHops(limit.text(), limit.line());
    }
    if (!demand.children("admissiblePaths").isEmpty()) {
      network.foundAdmissiblePaths();
    }
    String from = demand.child("source").text();
    String to = demand.child("target").text();
    network
        .draft()
        .add(new Draft.Demand(demand.required("id"), from, to, size, maxHops, demand.line()));
  }

  private static double sum(Element element, String name) {
    return element.children(name).stream().mapToDouble(Element::asNumber).sum();
  }

  private static double capacity(Element module) {
    return module.child("capacity").asNumber();
  }
}
