package org.simpol.importers.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the attributes of the Internet Topology Zoo mean (Knight et al., IEEE JSAC 29(9), 2011), and
 * the few that other graph tools use instead. The GML and GraphML readers only parse, and hand each
 * node and edge to this class, so both formats give the same network.
 */
final class Zoo {
  private static final double BITS_PER_MEGABIT = 1e6;
  private static final double OC_1_MBPS = 51.84;
  private static final Pattern CARRIER =
      Pattern.compile("(?i)(?<![a-wyz])(OC|STM)[- ]?(\\d{1,4})c?\\b");
  private static final Pattern BUNDLE = Pattern.compile("(?i)\\b(\\d{1,3}) ?[x*] ?(?=\\d|OC|STM)");
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?<![\\d.,-])(\\d{1,6}(?:\\.\\d{1,6})?) ?([KMGT])(?:bps|b/s|bit/s|b?E)\\b");

  private final Draft draft = new Draft();
  private boolean bareCapacities;

  void graph(Element graph) {
    draft.name = graph.value("label", "Network", "name");
  }

  void node(Element node) {
    String id = node.required("id");
    String label = Objects.requireNonNullElse(node.value("label", "name"), id);
    double x = node.number("Longitude", "lon", "x");
    double y = node.number("Latitude", "lat", "y");
    draft.add(new Draft.Node(id, label, x, y, node.line()));
  }

  void edge(Element edge, boolean directed) {
    Draft.Link link =
        draft.addLink(null, edge.required("source"), edge.required("target"), edge.line());
    link.directed = directed;
    double speed = edge.number("LinkSpeedRaw");
    if (speed > 0) {
      link.capacity = speed / BITS_PER_MEGABIT;
    } else if (edge.value("capacity", "bandwidth") != null) {
      link.capacity = edge.number("capacity", "bandwidth");
      bareCapacities = true;
    }
    link.likelyCapacity =
        speedIn(Objects.requireNonNullElse(edge.value("LinkLabel", "LinkType"), ""));
  }

  Draft finish() {
    if (!bareCapacities) {
      draft.unit = "Mbps";
    }
    draft.likelyCapacitySource = "the speed named in the link's label";
    return draft;
  }

  /** The Mbps in a label such as "OC-192c", "STM-16" or "2 x 2.5 Gbps". */
  private static double speedIn(String label) {
    double mbps = Draft.UNKNOWN;
    Matcher rate = RATE.matcher(label);
    Matcher carrier = CARRIER.matcher(label);
    if (rate.find()) {
      int prefix = "KMGT".indexOf(rate.group(2).toUpperCase(Locale.ROOT));
      mbps = Double.parseDouble(rate.group(1)) * Math.pow(1000, prefix - 1);
    } else if (carrier.find()) {
      int multiple = carrier.group(1).equalsIgnoreCase("STM") ? 3 : 1;
      mbps = OC_1_MBPS * multiple * Integer.parseInt(carrier.group(2));
    }
    Matcher bundle = BUNDLE.matcher(label);
    if (bundle.find()) {
      mbps *= Integer.parseInt(bundle.group(1));
    }
    return mbps > 0 ? Numbers.round(mbps, 12) : Draft.UNKNOWN;
  }
}
