package org.simpol.dsl.semantics;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.io.Importer;
import org.simpol.io.tables.DemandTable;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.Duplexity;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;

/**
 * A table that a statement names, and how to read it.
 *
 * @param links the kind of all its links; null leaves that to the table
 * @param capacity for its links that have none, in Mbps
 */
public record TableSource(
    Kind kind,
    Path path,
    TableOptions options,
    @Nullable Duplexity links,
    @Nullable Double capacity) {

  /** What a table holds, named by the keyword of its statement. */
  public enum Kind {
    DEMANDS,
    MATRICES,
    LINKS,
    NODES;

    public static Kind of(String keyword) {
      return valueOf(keyword.toUpperCase(Locale.ROOT));
    }

    public boolean isTraffic() {
      return this == DEMANDS || this == MATRICES;
    }

    /** What a column of such a table can be said to hold. */
    public List<String> roles() {
      return switch (this) {
        case DEMANDS, MATRICES -> TableOptions.TRAFFIC_ROLES;
        case LINKS -> TableOptions.LINK_ROLES;
        case NODES -> TableOptions.NODE_ROLES;
      };
    }
  }

  /** Reads tables anew each time. An editor overrides it, to remember them. */
  public interface Loader {
    Loader DIRECT = new Loader() {};

    default DemandTable traffic(TableSource table, List<String> nodes) {
      return table.kind() == Kind.MATRICES
          ? Importer.matrices(table.path(), nodes, table.options())
          : Importer.demands(table.path(), nodes, table.options());
    }

    default ValidNetwork network(TableSource table) throws BadInputException {
      return table.kind() == Kind.NODES
          ? Importer.nodes(table.path(), table.options())
          : Importer.links(table.path(), table.options(), table.capacity(), table.links());
    }
  }

  /** The file that a statement names, if this system can have one of that name. */
  public static Optional<Path> locate(Path netplan, String name) {
    try {
      return Optional.of(netplan.resolveSibling(name.replace('\\', '/')))
          .filter(unused -> !name.isBlank());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Another file, read in the same way. */
  public TableSource at(Path file) {
    return new TableSource(kind, file, options, links, capacity);
  }

  /** This table with the units of its network's file, where it is given none of its own. */
  TableSource orIn(DefaultUnits units) {
    return new TableSource(
        kind,
        path,
        new TableOptions(
            options.columns(),
            options.rateUnit() != null ? options.rateUnit() : units.rate(),
            options.delayUnit() != null ? options.delayUnit() : units.delay()),
        links,
        capacity);
  }
}
