package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.NetworkTable;
import org.simpol.dsl.netplan.TableOption;
import org.simpol.dsl.netplan.TrafficTable;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.io.tables.DemandTable;
import org.simpol.model.NetworkBuilder;
import org.simpol.model.Spelling;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Reads the tables that a .netplan names into its network. */
final class TableStatements {
  private final NetworkBuilder network;
  private final Values values;
  private final TableSource.Loader loader;
  private final Messages messages;
  private final List<TableSource> sources = new ArrayList<>();
  private final List<DemandTable> matrices = new ArrayList<>();

  TableStatements(NetworkBuilder network, Values values, TableSource.Loader loader) {
    this.network = network;
    this.values = values;
    this.loader = loader;
    messages = network.messages();
  }

  List<TableSource> sources() {
    return sources;
  }

  /** Adds a table's nodes and links, and says whether it could be read. */
  boolean add(NetworkTable statement, boolean nodesAreListed) {
    Optional<TableSource> source =
        source(statement, statement.getKind(), statement.getFile(), statement.getOptions());
    try {
      if (source.isPresent()) {
        ValidNetwork table = loader.network(use(source.get()));
        Place place = Place.line(source.get().path(), 0);
        List<String> added = network.include(table);
        if (source.get().kind() == TableSource.Kind.LINKS) {
          noteLinks(table, nodesAreListed ? added : List.of(), place);
        }
      }
      return source.isPresent();
    } catch (BadInputException e) {
      e.messages().forEach(messages::add);
      return false;
    }
  }

  private void noteLinks(ValidNetwork table, List<String> unlisted, Place place) {
    if (!table.hasUnits() && network.hasUnits()) {
      messages.note(
          MessageCodes.MIXED_UNITS,
          place,
          "The capacities have no unit, and count as Mbps. Say otherwise with 'in Gbps' after the file's name, or with 'units none'.");
    } else if (table.hasUnits() && !network.hasUnits()) {
      messages.warning(
          MessageCodes.MIXED_UNITS,
          place,
          "This table has units, but the network says: units none. Its plain numbers count as Mbps.");
    }
    if (!unlisted.isEmpty()) {
      messages.note(
          MessageCodes.TABLE,
          place,
          "This table adds %s to those that are listed, such as %s."
              .formatted(Spelling.count(unlisted.size(), "node"), quote(unlisted.get(0))));
    }
  }

  void add(TrafficTable statement) {
    source(statement, statement.getKind(), statement.getFile(), statement.getOptions())
        .ifPresent(this::addTraffic);
  }

  /** Adds the traffic that flags name. */
  void addTraffic(ImportOptions options) {
    if (network.demandCount() > 0) {
      messages.note(
          MessageCodes.TABLE,
          Place.line(network.files().get(0), 0),
          "The traffic of %s in this file adds to every matrix."
              .formatted(Spelling.count(network.demandCount(), "demand statement")));
    }
    DefaultUnits units = values.defaults();
    Importer.traffic(network.topology().nodeNames(), options.orIn(units.rate(), units.delay()))
        .addTo(network);
  }

  /** Plain demands are added at once, and matrices by {@link #addMatrices}. */
  private void addTraffic(TableSource source) {
    if (network.demandCount() <= Limits.DEMANDS) {
      DemandTable table = loader.traffic(use(source), network.topology().nodeNames());

      if (table.matrices().isEmpty()) {
        table.addTo(network);
      } else {
        matrices.add(table);
      }
    }
  }

  /** The matrices of all tables follow one another. */
  void addMatrices() {
    if (!matrices.isEmpty()) {
      DemandTable.join(matrices).addTo(network);
    }
  }

  private TableSource use(TableSource source) {
    sources.add(source.orIn(values.defaults()));
    return sources.get(sources.size() - 1);
  }

  /** The name is missing only after a syntax error. Matrices may be a folder or a pattern. */
  private Optional<TableSource> source(
      EObject statement, String keyword, @Nullable String name, List<TableOption> options) {
    if (name == null) {
      return Optional.empty();
    }
    TableSource.Kind kind = TableSource.Kind.of(keyword);
    Place place = values.place(statement, "file", 0);
    Optional<Path> path =
        TableSource.locate(network.files().get(0), name)
            .filter(
                file ->
                    Files.isRegularFile(file)
                        || (kind == TableSource.Kind.MATRICES
                            && (Files.exists(file) || name.matches(".*[*?\\[{].*"))));
    if (path.isEmpty()) {
      messages.error(
          MessageCodes.TABLE,
          place,
          "There is no file "
              + quote(name)
              + ". The name counts from the folder of this .netplan.");
    } else if (sources.stream()
        .anyMatch(
            other ->
                other.kind() == kind && other.path().normalize().equals(path.get().normalize()))) {
      messages.warning(
          MessageCodes.TABLE,
          place,
          "This table is named twice, so %s twice."
              .formatted(kind.isTraffic() ? "its traffic counts" : "its rows count"));
    }
    values.statement(statement, options);
    TableClauses stated = new TableClauses(kind, values, messages);
    options.forEach(stated::doSwitch);
    return stated.about(path);
  }
}
