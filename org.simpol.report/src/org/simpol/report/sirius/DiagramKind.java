package org.simpol.report.sirius;

import java.util.List;

/** The diagram descriptions of the viewpoint. Stored diagrams refer to them by these names. */
enum DiagramKind {
  NETWORK("Network"),
  AREA("Area"),
  PATHS("RoutedPaths");

  static final String VIEWPOINT =
      "platform:/plugin/org.simpol.design/description/simpol.odesign"
          + "#//@ownedViewpoints[name='SimPol']";

  private final String id;

  DiagramKind(String id) {
    this.id = id;
  }

  String href() {
    return VIEWPOINT + "/@ownedRepresentations[name='" + id + "']";
  }

  String defaultLayer() {
    return href() + "/@defaultLayer";
  }

  String layer(String name) {
    return href() + "/@additionalLayers[name='" + name + "']";
  }

  /** The optional layers that a new diagram shows. */
  List<String> initialLayers() {
    return this == NETWORK ? List.of(layer("Labels"), layer("Bottlenecks")) : List.of();
  }
}
