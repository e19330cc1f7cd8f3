package org.simpol.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simpol.solver.Channel;
import org.simpol.solver.Failure;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.Problem;
import org.simpol.solver.RoutedPath;
import org.simpol.solver.Segment;

/** Spells routes by their nodes, and names a link only where its ends do not identify it. */
public final class RouteNames {
  private static final int BRIEF_WIDTH = 56;
  private static final String GAP = "...";

  private final boolean[] parallel;

  public RouteNames(Problem problem) {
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

  /** "A → B", followed by the link's name unless that only repeats the ends. */
  public String channel(Channel channel) {
    Link link = channel.link();
    return direction(channel) + (parallel[link.index()] ? " (" + link.name() + ")" : suffix(link));
  }

  /** "A ↔ B" for a link or two opposite ones, with the name unless that repeats the ends. */
  public static String cable(List<Link> links) {
    Link link = links.get(0);
    String arrow = links.size() == 1 && link.kind() == LinkKind.ONE_WAY ? " → " : " ↔ ";
    return link.from().name() + arrow + link.to().name() + suffix(link);
  }

  /** "link A ↔ B (north)", "risk conduit-7" or "node Denver". */
  public static String failure(Failure.Kind kind, String name, List<Link> links) {
    return word(kind) + " " + (kind == Failure.Kind.LINK ? cable(links) : name);
  }

  /** The keyword of the statement that declares what fails. */
  public static String word(Failure.Kind kind) {
    return switch (kind) {
      case LINK -> "link";
      case RISK_GROUP -> "risk";
      case NODE -> "node";
    };
  }

  /** "C, [C > D], E": a node segment is its node, and an adjacency segment its hop in brackets. */
  public String segments(List<Segment> segments) {
    return segments.stream()
        .map(
            segment ->
                segment
                    .adjacency()
                    .map(hop -> "[" + whole(new RoutedPath(0, List.of(hop))) + "]")
                    .orElse(segment.to().name()))
        .collect(joining(", "));
  }

  private static String suffix(Link link) {
    boolean namedByEnds =
        link.name().startsWith(link.from().name()) && link.name().endsWith(link.to().name());
    return namedByEnds ? "" : " (" + link.name() + ")";
  }

  /** "A → B", or "A ↔ B" where both directions share the capacity. */
  public static String direction(Channel channel) {
    String arrow = channel.link().kind() == LinkKind.SHARED ? " ↔ " : " → ";
    return channel.from().name() + arrow + channel.to().name();
  }

  /** "A > B > (south) C". */
  public String whole(RoutedPath path) {
    return join(stops(path));
  }

  /** A route cut to fit a line. It keeps the stops where it parts from its siblings. */
  public String brief(RoutedPath path, List<RoutedPath> siblings) {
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
