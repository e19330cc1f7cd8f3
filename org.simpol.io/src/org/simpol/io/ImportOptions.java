package org.simpol.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.Duplexity;

/**
 * What the user decides in place of an importer's assumptions. Null or empty leaves the assumption.
 *
 * @param demands a file with the traffic, which replaces the network's own
 * @param matrices files, folders or patterns with traffic over time, which does so too
 * @param nodes a table with more about the nodes
 * @param capacity for links that have none, in Mbps or in the file's own numbers
 * @param links how to read every link that the file lists
 * @param rateUnit the unit of rates that have none, in all these files
 * @param delayUnit the unit of delays that have none
 * @param columns the headings in tables of traffic, by role
 * @param linkColumns the headings in a table of links, or the keys in a graph, by role
 * @param keepInstalled whether SNDlib's links keep their installed capacity, and offer modules
 */
public record ImportOptions(
    @Nullable Path demands,
    List<Path> matrices,
    @Nullable Path nodes,
    @Nullable Double capacity,
    @Nullable Duplexity links,
    @Nullable String rateUnit,
    @Nullable String delayUnit,
    Map<String, String> columns,
    Map<String, String> linkColumns,
    boolean keepInstalled) {
  public static final ImportOptions DEFAULTS = new ImportOptions(null, null, null);

  public ImportOptions(
      @Nullable Path demands, @Nullable Double capacity, @Nullable Duplexity links) {
    this(demands, List.of(), null, capacity, links, null, null, Map.of(), Map.of(), false);
  }

  /** These options for a search for upgrades. */
  public ImportOptions forUpgrade() {
    return new ImportOptions(
        demands, matrices, nodes, capacity, links, rateUnit, delayUnit, columns, linkColumns, true);
  }

  /** These options, with a network's own units where they state none. */
  public ImportOptions orIn(@Nullable String rates, @Nullable String delays) {
    return new ImportOptions(
        demands,
        matrices,
        nodes,
        capacity,
        links,
        rateUnit != null ? rateUnit : rates,
        delayUnit != null ? delayUnit : delays,
        columns,
        linkColumns,
        keepInstalled);
  }

  /** Whether other traffic takes the place of the network's own. */
  public boolean replacesTraffic() {
    return demands != null || !matrices.isEmpty();
  }

  TableOptions ofTraffic() {
    return new TableOptions(columns, rateUnit, delayUnit, "--columns");
  }

  TableOptions ofLinks() {
    return new TableOptions(linkColumns, rateUnit, delayUnit, "--link-columns");
  }
}
