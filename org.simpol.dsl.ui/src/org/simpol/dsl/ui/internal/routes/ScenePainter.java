package org.simpol.dsl.ui.internal.routes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.simpol.dsl.ui.internal.common.Colors;
import org.simpol.report.diagram.PathPalette;
import org.simpol.report.diagram.UtilizationBand;
import org.simpol.report.text.Figures;
import org.simpol.solver.Channel;
import org.simpol.solver.Hop;
import org.simpol.solver.Link;
import org.simpol.solver.LinkKind;
import org.simpol.solver.Node;
import org.simpol.solver.RoutedPath;

/** Paints a scene once: links, paths and nodes with a pen, then as many labels as have room. */
final class ScenePainter {

  private static final double PATH_WIDTH = 4;
  private static final double PATH_LANE = 5;
  private static final double WIDEST_BUNDLE = 36;
  private static final int TAGGED_CHANNELS = 6;
  private static final int FEW_NODES = 100;
  private static final int ROOM_AMONG_MANY = 24;

  private final Scene scene;
  private final Geometry geometry;
  private final Color paper;
  private final Color ink;
  private final Set<Node> named;
  private final List<List<Segment>> pathLines;

  /** The channels that keep their colour, the busiest last so that it lies on top. */
  private final List<Channel> coloured;

  ScenePainter(Scene scene, Geometry geometry, Color paper) {
    this.scene = scene;
    this.geometry = geometry;
    this.paper = paper;
    ink = Colors.inkOn(paper);
    named = new LinkedHashSet<>(scene.named());
    pathLines = pathLines(scene.paths(), geometry);
    coloured =
        geometry.problem().channels().stream()
            .filter(channel -> scene.inFocus().test(channel))
            .filter(channel -> !scene.failed().contains(channel.link()))
            .sorted(Comparator.comparingDouble(scene::utilization))
            .toList();
  }

  /** The shade behind the links that limit the optimum. */
  static Color halo(Color paper) {
    return Colors.blend(Colors.inkOn(paper), paper, 0.24);
  }

  void draw(Pen pen) {
    double weight = geometry.weight();
    Color faded = Colors.blend(ink, paper, 0.13);
    for (Channel channel : geometry.problem().channels()) {
      if (!scene.inFocus().test(channel)) {
        pen.line(geometry.line(channel), faded, 1.5 * weight);
      }
    }
    for (Channel channel : scene.bottleneck()) {
      pen.line(geometry.line(channel), halo(paper), 4 + 8 * weight);
    }
    for (Channel channel : coloured) {
      // The busy links stand out also where a large network is drawn fine.
      boolean busy =
          UtilizationBand.of(scene.utilization(channel)).compareTo(UtilizationBand.BUSY) >= 0;
      draw(pen, channel, coloured.size() == 1 ? 1.5 : busy ? Math.max(weight, 0.8) : weight);
    }
    for (Link link : scene.failed()) {
      pen.broken(geometry.line(geometry.problem().channels(link).get(0)), ink);
    }
    for (int path = 0; path < pathLines.size(); path++) {
      for (Segment line : pathLines.get(path)) {
        pen.arrow(line, Colors.of(PathPalette.color(path)), PATH_WIDTH);
      }
    }
    Color rim = Colors.blend(ink, paper, scene.paths().isEmpty() ? 0.85 : 0.45);
    for (Node node : geometry.problem().nodes()) {
      pen.disc(geometry.place(node), geometry.nodeRadius() + 0.5, rim);
      pen.disc(geometry.place(node), geometry.nodeRadius() - 1.2 * weight, paper);
    }
    named.forEach(node -> pen.disc(geometry.place(node), geometry.nodeRadius() + 1, ink));
  }

  void label(Labels labels) {
    boolean few = geometry.problem().nodes().size() <= FEW_NODES;
    for (Node node : few ? geometry.problem().nodes() : named) {
      labels.keepClear(geometry.place(node), geometry.nodeRadius());
    }
    pathLines.forEach(lines -> lines.forEach(labels::avoid));

    for (int path = 0; path < pathLines.size(); path++) {
      tagPath(labels, path, scene.share(path));
    }
    named.forEach(node -> label(labels, node, ink, 0));
    List<Channel> tagged = tagged();
    tagged.forEach(channel -> labels.avoid(geometry.line(channel)));
    if (!few) {
      tagged.forEach(channel -> tag(labels, channel));
    }
    Color others = Colors.blend(ink, paper, scene.paths().isEmpty() ? 1 : 0.55);
    for (Node node : geometry.layout().nodesByImportance()) {
      if (!named.contains(node)) {
        label(labels, node, others, few || geometry.weight() == 1 ? 0 : ROOM_AMONG_MANY);
      }
    }
    // In a small network every name matters more than a figure that the colour hints at.
    if (few) {
      tagged.forEach(channel -> tag(labels, channel));
    }
  }

  /** The channels that get their utilization written: the bottleneck, then the busiest. */
  private List<Channel> tagged() {
    List<Channel> busiestFirst = new ArrayList<>(coloured);
    Collections.reverse(busiestFirst);
    return Stream.concat(scene.bottleneck().stream(), busiestFirst.stream())
        .distinct()
        .limit(TAGGED_CHANNELS)
        .toList();
  }

  private void tag(Labels labels, Channel channel) {
    double utilization = scene.utilization(channel);
    Color color = Colors.on(UtilizationBand.of(utilization).color(), paper);
    labels.tag(geometry.line(channel), Figures.percent(utilization), color);
  }

  private void draw(Pen pen, Channel channel, double weight) {
    UtilizationBand band = UtilizationBand.of(scene.utilization(channel));
    if (channel.link().kind() == LinkKind.SHARED || weight < 0.7) {
      pen.line(geometry.line(channel), Colors.on(band.color(), paper), band.width() * weight);
    } else {
      pen.arrow(geometry.line(channel), Colors.on(band.color(), paper), band.width() * weight);
    }
  }

  private void label(Labels labels, Node node, Color color, int room) {
    double gap = geometry.nodeRadius() + 2;
    labels.beside(
        geometry.place(node), gap, geometry.layout().freeSide(node), node.name(), color, room);
  }

  /** Writes a path's share where it runs with the fewest others, and there on its longest hop. */
  private void tagPath(Labels labels, int path, String share) {
    List<Hop> hops = scene.paths().get(path).hops();
    List<Segment> lines = new ArrayList<>(pathLines.get(path));
    Map<Segment, Long> company = new HashMap<>();
    for (int i = 0; i < hops.size(); i++) {
      Hop hop = hops.get(i);
      company.put(lines.get(i), scene.paths().stream().filter(p -> p.hops().contains(hop)).count());
    }
    lines.sort(
        Comparator.<Segment>comparingLong(line -> company.getOrDefault(line, 0L))
            .thenComparingDouble(line -> -line.length()));
    for (Segment line : lines) {
      if (labels.tag(line, share, Colors.of(PathPalette.color(path)))) {
        return;
      }
    }
  }

  /** Each path's hops, side by side where several join the same two nodes. */
  private static List<List<Segment>> pathLines(List<RoutedPath> paths, Geometry geometry) {
    double lane = Math.min(PATH_LANE, WIDEST_BUNDLE / Math.max(1, paths.size()));
    Map<List<Node>, Integer> users = new HashMap<>();
    List<List<Segment>> all = new ArrayList<>();
    for (RoutedPath path : paths) {
      List<Segment> lines = new ArrayList<>();
      for (Hop hop : path.hops()) {
        int place = users.merge(List.of(hop.from(), hop.to()), 1, Integer::sum);
        lines.add(geometry.line(hop.from(), hop.to()).shifted((place - 0.5) * lane));
      }
      all.add(lines);
    }
    return all;
  }
}
