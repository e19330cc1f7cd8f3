package org.simpol.dsl.ide;

import static org.simpol.model.files.Message.quote;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.simpol.dsl.ide.Symbols.Symbol;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.io.tables.DemandTable;
import org.simpol.model.LinkSpec;
import org.simpol.model.Topology;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.Message;
import org.simpol.model.files.TextFiles;

/**
 * Renames the cells of text tables. Which cells hold names only their reader knows, and a node may
 * be called 10. So each guess is tried on a copy, and stands only if that reads as the original did
 * but for the name.
 */
final class TableRenamer {
  private final CheckedText checked;
  private final Symbol symbol;
  private final String newName;
  private final List<String> oldNodes;
  private final List<String> newNodes;
  private final Set<String> namesOfItsKind = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  TableRenamer(CheckedText checked, Symbol symbol, String newName) {
    this.checked = checked;
    this.symbol = symbol;
    this.newName = newName;
    oldNodes = checked.topology().nodeNames();
    newNodes = oldNodes.stream().map(node -> renamed("node", node)).toList();
    checked.names(symbol.thing()).forEach(namesOfItsKind::add);
  }

  TableRename rename() {
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    List<String> leftBehind = new ArrayList<>();
    if (checked.demands().isEmpty()) {
      return new TableRename(
          edits, List.of("Tables are not changed while the file has syntax errors."));
    }
    for (TableSource table : files()) {
      Optional<Object> wanted = content(table, table.path(), oldNodes, true);
      if (wanted.isEmpty()) {
        leftBehind.add(table.path().getFileName() + " has errors, so nothing is renamed there.");
      } else if (!wanted.equals(content(table, table.path(), newNodes, false))) {
        editsFor(table, wanted.get())
            .ifPresentOrElse(
                found -> edits.put(table.path(), found),
                () ->
                    leftBehind.add(
                        "%s still has the name %s. Change it there yourself."
                            .formatted(table.path().getFileName(), quote(symbol.name()))));
      }
    }
    return new TableRename(edits, leftBehind);
  }

  /** The tables that can have such a name, with each file of a folder as a table of its own. */
  private List<TableSource> files() {
    List<TableSource> files = new ArrayList<>();
    for (TableSource table : namesOfItsKind.isEmpty() ? List.<TableSource>of() : checked.tables()) {
      if (!table.kind().isTraffic()) {
        files.add(table);
      } else if (symbol.thing().equals("node")) {
        TableCache.SHARED
            .traffic(table, oldNodes)
            .files()
            .forEach(file -> files.add(table.at(file)));
      }
    }
    return files;
  }

  private Optional<List<Edit>> editsFor(TableSource table, Object wanted) {
    try {
      byte[] bytes = TextFiles.bytes(table.path(), Limits.EDITED_CHARACTERS, "");
      String text = new String(bytes, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
      if (text.contains("\uFFFD") || text.contains("\0")) {
        return Optional.empty();
      }
      Path copy = Files.createTempFile("simpol", ".csv");
      try {
        for (List<Edit> guess : guesses(text)) {
          Files.writeString(copy, Edit.apply(text, guess));
          if (content(table, copy, newNodes, false).equals(Optional.of(wanted))) {
            return Optional.of(guess);
          }
        }
        return Optional.empty();
      } finally {
        Files.delete(copy);
      }
    } catch (BadInputException | IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The name in one column or two, in the first column and row of a matrix, or everywhere. */
  private Set<List<Edit>> guesses(String text) {
    Set<List<Edit>> guesses = new LinkedHashSet<>();
    for (char separator : "\t;,| ".toCharArray()) {
      List<Cell> names =
          text.indexOf(separator) < 0
              ? List.of()
              : Cell.in(text, separator).stream()
                  .filter(cell -> namesOfItsKind.contains(cell.text()))
                  .toList();
      List<Cell> old = names.stream().filter(cell -> isOld(cell.text())).toList();
      List<Integer> columns =
          names.stream()
              .collect(Collectors.groupingBy(Cell::column, TreeMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
              .map(Map.Entry::getKey)
              .limit(4)
              .toList();
      List<Predicate<Cell>> choices = new ArrayList<>();
      columns.forEach(a -> choices.add(cell -> cell.column() == a));
      columns.forEach(
          a -> columns.forEach(b -> choices.add(cell -> cell.column() == a || cell.column() == b)));
      columns.forEach(
          a -> choices.add(cell -> cell.column() == a || cell.row() == names.get(0).row()));
      choices.add(cell -> true);
      for (Predicate<Cell> choice : choices) {
        guesses.add(
            old.stream()
                .filter(choice)
                .map(cell -> new Edit(cell.span(), Cell.spell(newName, separator)))
                .toList());
      }
    }
    guesses.remove(List.<Edit>of());
    return guesses;
  }

  /** A table may have a node in another letter case, unless that is another node's. */
  private boolean isOld(String name) {
    return name.equals(symbol.name())
        || (symbol.thing().equals("node")
            && name.equalsIgnoreCase(symbol.name())
            && !oldNodes.contains(name));
  }

  private String renamed(String thing, String name) {
    return thing.equals(symbol.thing()) && isOld(name) ? newName : name;
  }

  /** What a file says, in a form to compare; none if it has errors. */
  private Optional<Object> content(
      TableSource table, Path file, List<String> nodes, boolean asRenamed) {
    TableSource source = table.at(file);
    if (table.kind().isTraffic()) {
      DemandTable traffic = TableSource.Loader.DIRECT.traffic(source, nodes);
      return traffic.issues().stream().anyMatch(Message::isError)
          ? Optional.empty()
          : Optional.of(
              traffic.demands().stream()
                  .map(
                      row ->
                          Arrays.asList(
                              row.name(),
                              row.from(),
                              row.to(),
                              row.size(),
                              Arrays.hashCode(row.sizes()),
                              row.rules()))
                  .toList());
    }
    try {
      return Optional.of(content(TableSource.Loader.DIRECT.network(source).topology(), asRenamed));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private List<Object> content(Topology topology, boolean asRenamed) {
    List<Object> content = new ArrayList<>();
    for (String thing : List.of("node", "link", "tag", "site")) {
      content.add(
          CheckedText.namesIn(topology, thing)
              .map(name -> asRenamed ? renamed(thing, name) : name)
              .toList());
    }
    topology.nodes().forEach(node -> content.add(Arrays.asList(node.x(), node.y(), node.sid())));
    for (LinkSpec link : topology.links()) {
      content.add(List.of(link.from(), link.to(), link.capacity(), link.delay(), link.metric()));
    }
    return content;
  }
}
