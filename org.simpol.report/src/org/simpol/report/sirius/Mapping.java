package org.simpol.report.sirius;

/** The mappings of the viewpoint. Stored diagrams refer to them by these names. */
enum Mapping {
  TITLE(DiagramKind.NETWORK, "Title"),
  BAND(DiagramKind.NETWORK, "Band"),
  BOTTLENECK_KEY(DiagramKind.NETWORK, "BottleneckKey"),
  NODE(DiagramKind.NETWORK, "Node"),
  LINK(DiagramKind.NETWORK, "Link"),
  SPLIT_DEMAND(DiagramKind.NETWORK, "SplitDemand"),
  AREA_TITLE(DiagramKind.AREA, "AreaTitle"),
  AREA_BAND(DiagramKind.AREA, "AreaBand"),
  AREA_KEY(DiagramKind.AREA, "AreaKey"),
  PLACE(DiagramKind.AREA, "Place"),
  BUNDLE(DiagramKind.AREA, "Bundle"),
  DEMAND_TITLE(DiagramKind.PATHS, "DemandTitle"),
  PATH(DiagramKind.PATHS, "Path"),
  PATH_NODE(DiagramKind.PATHS, "PathNode"),
  BACKDROP(DiagramKind.PATHS, "Backdrop"),
  HOP(DiagramKind.PATHS, "Hop");

  private final DiagramKind diagram;
  private final String id;

  Mapping(DiagramKind diagram, String id) {
    this.diagram = diagram;
    this.id = id;
  }

  /** A reference to this mapping, which is one of the layer's {@code mappings}. */
  String href(String mappings) {
    return layer() + "/@" + mappings + "[name='" + id + "']";
  }

  /** A reference to the layer that shows it. */
  String layer() {
    return switch (this) {
      case SPLIT_DEMAND -> diagram.layer("SplitDemands");
      case BOTTLENECK_KEY -> diagram.layer("Bottlenecks");
      default -> diagram.defaultLayer();
    };
  }
}
