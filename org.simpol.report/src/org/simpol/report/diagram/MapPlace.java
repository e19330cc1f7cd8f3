package org.simpol.report.diagram;

import java.util.List;
import org.simpol.solver.Node;

/**
 * A dot of a {@link MapView}: one node, or a site that stands for its nodes.
 *
 * @param label what is written beside it unless it has to be named in full
 * @param freeSide where a label crosses the fewest links, in radians clockwise from east
 */
public record MapPlace(
    int index,
    String name,
    String label,
    boolean isSite,
    List<Node> nodes,
    Point at,
    double freeSide) {}
