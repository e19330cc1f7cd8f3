package org.simpol.dsl.tables;

import static org.simpol.dsl.files.Message.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.RouteRules;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.model.Units;
import org.simpol.dsl.netplan.Demand;
import org.simpol.dsl.netplan.DemandTable;
import org.simpol.dsl.netplan.NetplanPackage.Literals;
import org.simpol.dsl.netplan.Traffic;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.dsl.syntax.PlainDemand;

/** Gathers the demands of a .netplan from its statements and tables, in the order written. */
public final class TrafficReader {
  private final Path file;
  private final Issues issues;
  private final BiFunction<Path, List<String>, Table> tableReader;
  private final List<Path> tables = new ArrayList<>();

  /** {@code tableReader} is {@link Table#read}, or something that remembers its results. */
  public TrafficReader(
      Path file, Issues issues, BiFunction<Path, List<String>, Table> tableReader) {
    this.file = file;
    this.issues = issues;
    this.tableReader = tableReader;
  }

  /** The file that {@code demands from} names, if this system can have one of that name. */
  public static Optional<Path> locate(Path netplan, String name) {
    try {
      return Optional.of(netplan.resolveSibling(name.replace('\\', '/')));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  public List<DemandRow> read(ParsedText text, Topology topology) {
    List<DemandRow> demands = new ArrayList<>();
    Deque<PlainDemand> plain = new ArrayDeque<>(text.plainDemands());
    for (Traffic traffic : text.network().getTraffic()) {
      while (!plain.isEmpty()
          && plain.element().offset() < NodeModelUtils.getNode(traffic).getOffset()) {
        demands.addAll(rows(plain.remove(), topology));
      }
      if (traffic instanceof Demand demand) {
        demands.addAll(DemandRow.of(demand, topology, file));
      } else if (demands.size() <= Limits.DEMANDS) {
        demands.addAll(read((DemandTable) traffic, topology));
      }
    }
    plain.forEach(demand -> demands.addAll(rows(demand, topology)));
    return demands;
  }

  /** None if a node or the unit is unknown, which the validation reports. */
  private List<DemandRow> rows(PlainDemand demand, Topology topology) {
    int from = topology.nodeNamed(demand.from());
    int to = topology.nodeNamed(demand.to());
    double size = Units.RATE.toBase(demand.value(), demand.unit());
    if (from < 0 || to < 0 || Double.isNaN(size)) {
      return List.of();
    }
    DemandRow row =
        new DemandRow(demand.name(), from, to, size, RouteRules.NONE, file, demand.line(), null);
    return row.directions(demand.bothWays());
  }

  private List<DemandRow> read(DemandTable statement, Topology topology) {
    Place place = Place.of(file, statement, Literals.DEMAND_TABLE__FILE, 0);
    Optional<Path> table = locate(file, statement.getFile()).filter(Files::isRegularFile);
    if (table.isEmpty()) {
      issues.error(
          IssueCodes.TABLE,
          place,
          "There is no file "
              + quote(statement.getFile())
              + ". The name counts from the folder of this .netplan.");
      return List.of();
    }
    if (tables.stream().map(Path::normalize).anyMatch(table.get().normalize()::equals)) {
      issues.warning(
          IssueCodes.TABLE, place, "This table is named twice, so its traffic counts twice.");
    }
    return read(table.get(), topology).demands();
  }

  public Table read(Path path, Topology topology) {
    tables.add(path);
    Table table = tableReader.apply(path, topology.nodeNames());
    table.issues().forEach(issues::add);
    return table;
  }

  /** The tables that were read. */
  public List<Path> tables() {
    return tables;
  }
}
