package org.simpol.report.diagram;

import java.util.List;
import org.simpol.solver.Channel;

/**
 * A line of a {@link MapView}: one channel between two nodes, or all that lead the same way to or
 * from a site. The bundle of the channels within a site starts and ends there.
 *
 * @param shared whether it carries both directions
 * @param lane how far it runs to the right of the line between its ends, seen in its direction and
 *     counted in lanes. Bundles between the same two places are at least one lane apart
 */
public record LinkBundle(
    MapPlace from, MapPlace to, boolean shared, double lane, List<Channel> channels) {
  public boolean isWithinSite() {
    return from.index() == to.index();
  }
}
