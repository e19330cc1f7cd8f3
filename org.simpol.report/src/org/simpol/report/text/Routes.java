package org.simpol.report.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.Channel;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;

/** Spells routes by their nodes, and names a link only where its ends do not identify it. */
public final class Routes {
  private static final int BRIEF_WIDTH = 56;
  private static final String GAP = "...";

  private final boolean[] parallel;

  public Routes(Problem problem) {
    parallel = new boolean[problem.links().size()];
    Map<List<Node>, Link> first = new HashMap<>();
    for (Hop hop : problem.hops()) {
      Link other = first.putIfAbsent(List.of(hop.from(), hop.to()), hop.link());
      if (other != null) {
        parallel[other.index()] = true;
        parallel[hop.link().index()] = true;
      }
    }
  }

  /** "A -> B", followed by the link's name unless that only repeats the ends. */
  public String channel(Channel channel) {
    Link link = channel.link();
    boolean namedByEnds =
        link.name().startsWith(link.from().name()) && link.name().endsWith(link.to().name());
    boolean tells = parallel[link.index()] || !namedByEnds;
    return Summary.direction(channel) + (tells ? " (" + link.name() + ")" : "");
  }

  /** "A > B > (south) C". */
  public String whole(RoutedPath path) {
    return join(stops(path));
  }

  /** A route cut to fit a line. It keeps the stops where it parts from its siblings. */
  String brief(RoutedPath path, List<RoutedPath> siblings) {
    List<String> stops = stops(path);
    int parting = 0;
    while (parting < path.hops().size() && allShare(siblings, path, parting)) {
      parting++;
    }
    List<String> head = stops.subList(0, Math.min(parting + 2, stops.size()));
    int start = 0;
    int end = stops.size();
    while (excerpt(stops, start, end).length() > BRIEF_WIDTH && end - start > 2) {
      if (start < head.size() - 2) {
        start++;
      } else {
        end--;
      }
    }
    return excerpt(stops, start, end);
  }

  private static boolean allShare(List<RoutedPath> paths, RoutedPath path, int hop) {
    return paths.stream()
        .allMatch(p -> hop < p.hops().size() && p.hops().get(hop).equals(path.hops().get(hop)));
  }

  private static String excerpt(List<String> stops, int start, int end) {
    return (start > 0 ? GAP + " " : "")
        + join(stops.subList(start, end))
        + (end < stops.size() ? " " + GAP : "");
  }

  private List<String> stops(RoutedPath path) {
    List<String> stops = new ArrayList<>();
    stops.add(path.hops().get(0).from().name());
    for (Hop hop : path.hops()) {
      String link = parallel[hop.link().index()] ? "(" + hop.link().name() + ") " : "";
      stops.add(link + hop.to().name());
    }
    return stops;
  }

  private static String join(List<String> stops) {
    return String.join(" > ", stops);
  }
}
