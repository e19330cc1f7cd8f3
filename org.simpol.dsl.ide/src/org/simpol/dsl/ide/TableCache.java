package org.simpol.dsl.ide;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.io.tables.DemandTable;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;

/** Reads a table again only when it or the nodes change, and not at every keystroke. */
final class TableCache implements TableSource.Loader {
  static final TableCache SHARED = new TableCache();

  private record Key(TableSource table, String stamp, List<String> nodes) {}

  private final Cache<Key, DemandTable> traffic =
      CacheBuilder.newBuilder().maximumSize(8).softValues().build();
  private final Cache<Key, ValidNetwork> networks =
      CacheBuilder.newBuilder().maximumSize(8).softValues().build();

  @Override
  public DemandTable traffic(TableSource table, List<String> nodes) {
    return traffic
        .asMap()
        .computeIfAbsent(
            new Key(table, stamp(table.path()), nodes), unused -> DIRECT.traffic(table, nodes));
  }

  @Override
  public ValidNetwork network(TableSource table) throws BadInputException {
    Key key = new Key(table, stamp(table.path()), List.of());
    ValidNetwork network = networks.getIfPresent(key);
    if (network == null) {
      network = DIRECT.network(table);
      networks.put(key, network);
    }
    return network;
  }

  /** Changes when a file does, or any file of a folder or of the folder of a pattern. */
  static String stamp(Path path) {
    File file = path.toAbsolutePath().toFile();
    File[] files =
        file.isFile()
            ? new File[] {file}
            : (file.isDirectory() ? file : path.toAbsolutePath().resolveSibling(".").toFile())
                .listFiles();
    return files == null
        ? ""
        : files.length
            + " "
            + Stream.of(files).mapToLong(each -> 31 * each.lastModified() + each.length()).sum();
  }
}
