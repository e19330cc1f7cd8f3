package org.simpol.dsl.model;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.Demand;

/**
 * Traffic in one direction, from a statement, a table or an imported file. Millions of these fit
 * where as many model elements would not.
 *
 * @param name as written, if any
 * @param from an index into {@link Topology#nodes()}, as is {@code to}
 * @param size in Mbps
 * @param line in the file; 0 if there is a statement, which knows its place
 */
public record DemandRow(
    @Nullable String name,
    int from,
    int to,
    double size,
    RouteRules rules,
    Path file,
    int line,
    @Nullable Demand statement) {

  /** The one or two directions of a statement. */
  public static List<DemandRow> of(Demand demand, Topology topology, Path file) {
    DemandRow row =
        new DemandRow(
            demand.getName(),
            topology.indexOf(demand.getFrom()),
            topology.indexOf(demand.getTo()),
            Units.valueOf(demand.getSize()),
            RouteRules.of(demand.getRules(), topology),
            file,
            0,
            demand);
    return row.directions(demand.isBothWays());
  }

  /** This demand, and then the one that returns if the traffic runs both ways. */
  public List<DemandRow> directions(boolean bothWays) {
    if (!bothWays) {
      return List.of(this);
    }
    String back = name == null ? null : name + " (return)";
    return List.of(
        this, new DemandRow(back, to, from, size, rules.reversed(), file, line, statement));
  }

  /** Whether there is anything to route. */
  public boolean needsRouting() {
    return size > 0 && from != to;
  }

  /** The name as written, or else one made from the ends, which others may share. */
  public String label(Topology topology) {
    return name != null ? name : topology.nodeName(from) + "->" + topology.nodeName(to);
  }

  public Place place() {
    return statement == null ? Place.line(file, line) : Place.of(file, statement);
  }
}
