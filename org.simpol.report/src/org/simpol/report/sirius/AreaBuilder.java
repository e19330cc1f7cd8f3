package org.simpol.report.sirius;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.simpol.report.diagram.MapPlace;
import org.simpol.report.diagram.MapView;
import org.simpol.report.diagram.Scene;
import org.simpol.report.diagram.Scene.Stroke;
import org.simpol.report.result.Area;
import org.simpol.report.result.Bundle;
import org.simpol.report.result.Link;
import org.simpol.report.result.Result;
import org.simpol.report.result.ResultFactory;

/** Copies a view of a large network into the result model, which has its nodes and links. */
final class AreaBuilder {
  private static final ResultFactory FACTORY = ResultFactory.eINSTANCE;

  /** With more lines than this, one line stands for both directions: Sirius is slow with edges. */
  private static final int FEW_LINES = 80;

  private static final int LABELLED = 12;

  private AreaBuilder() {}

  static Area build(MapView view, Scene scene, Result result) {
    Area area = FACTORY.createArea();
    area.setName(ResultBuilder.storable(view.title()));
    area.setSite(view.kind() == MapView.Kind.SITE);
    for (MapPlace place : view.places()) {
      var copy = FACTORY.createPlace();
      copy.setName(ResultBuilder.storable(place.name()));
      copy.setLabel(ResultBuilder.storable(place.label()));
      copy.setSite(place.isSite());
      copy.setX(Math.rint(place.at().x()));
      copy.setY(Math.rint(place.at().y()));
      place.nodes().forEach(node -> copy.getNodes().add(result.getNodes().get(node.index())));
      area.getPlaces().add(copy);
    }
    List<List<Stroke>> lines = lines(scene.strokes(view));
    for (int i = 0; i < lines.size(); i++) {
      Stroke top = lines.get(i).get(lines.get(i).size() - 1);
      List<Link> links =
          lines.get(i).stream()
              .flatMap(stroke -> stroke.bundle().channels().stream())
              .map(channel -> result.getLinks().get(channel.index()))
              .sorted(comparingDouble(link -> -link.getUtilization()))
              .toList();
      var from = area.getPlaces().get(top.bundle().from().index());
      if (top.bundle().isWithinSite()) {
        from.getLinks().addAll(links);
        continue;
      }
      Bundle bundle = FACTORY.createBundle();
      bundle.setFrom(from);
      bundle.setTo(area.getPlaces().get(top.bundle().to().index()));
      bundle.setBothWays(top.bundle().shared() || lines.get(i).size() > 1);
      bundle.setLane(lines.get(i).size() > 1 ? 0 : top.bundle().lane());
      bundle.setLabelled(
          top.bottleneck() || (i >= lines.size() - LABELLED && links.get(0).getLoad() > 0));
      bundle.getLinks().addAll(links);
      area.getBundles().add(bundle);
    }
    return area;
  }

  /** The strokes that each line stands for, from the bottom up. The bottleneck keeps its lanes. */
  private static List<List<Stroke>> lines(List<Stroke> strokes) {
    List<Set<Integer>> limiting =
        strokes.stream().filter(Stroke::bottleneck).map(AreaBuilder::ends).toList();
    Map<Object, List<Stroke>> lines = new LinkedHashMap<>();
    for (Stroke stroke : strokes) {
      boolean merged = strokes.size() > FEW_LINES && !limiting.contains(ends(stroke));
      Object key = merged ? ends(stroke) : stroke.channel();
      List<Stroke> line = new ArrayList<>(lines.getOrDefault(key, List.of()));
      line.add(stroke);
      lines.remove(key);
      lines.put(key, line);
    }
    return List.copyOf(lines.values());
  }

  private static Set<Integer> ends(Stroke stroke) {
    return Set.copyOf(List.of(stroke.bundle().from().index(), stroke.bundle().to().index()));
  }
}
