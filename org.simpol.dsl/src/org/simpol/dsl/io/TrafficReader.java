package org.simpol.dsl.io;

import static org.simpol.dsl.files.Message.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.netplan.Demand;
import org.simpol.dsl.netplan.DemandTable;
import org.simpol.dsl.netplan.NetplanPackage.Literals;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Traffic;
import org.simpol.dsl.tables.Table;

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

  public List<DemandRow> read(Network network, Topology topology) {
    List<DemandRow> demands = new ArrayList<>();
    for (Traffic traffic : network.getTraffic()) {
      if (traffic instanceof Demand demand) {
        demands.addAll(DemandRow.of(demand, topology, file));
      } else if (demands.size() <= Limits.DEMANDS) {
        demands.addAll(read((DemandTable) traffic, topology));
      }
    }
    return demands;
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

  Table read(Path path, Topology topology) {
    tables.add(path);
    Table table = tableReader.apply(path, topology.nodeNames());
    table.issues().forEach(issues::add);
    return table;
  }

  /** The tables that were read. */
  List<Path> tables() {
    return tables;
  }
}
