package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.simpol.io.words.Times;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Spelling;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.TextFiles;

/** Finds the sheets of a CSV, TSV or xlsx file that hold demands, and reads them. */
public final class DemandSheets {
  private final Path file;
  private final NodeNames nodes;
  private final TableOptions options;
  private final boolean asMatrices;

  /** Takes {@code asMatrices} if several columns, tables or sheets are meant as matrices. */
  public DemandSheets(Path file, NodeNames nodes, TableOptions options, boolean asMatrices) {
    this.file = file;
    this.nodes = nodes;
    this.options = options;
    this.asMatrices = asMatrices;
  }

  public DemandTable read(byte[] content) {
    try {
      Optional<DemandTable> table = read(Sheets.of(file, content, this::isHeader));
      if (table.isEmpty()) {
        table = read(shown(content, row -> PairSheet.hasPair(row, nodes), PairSheet::new));
      }
      if (table.isEmpty()) {
        table = read(shown(content, row -> SidedSheet.isHeader(row, nodes), SidedSheet::new));
      }
      if (table.isEmpty()) {
        table =
            read(shown(content, TieredHeader::isOfEnds, (sheet, any) -> new TieredHeader(sheet)));
      }
      return table.orElseThrow(
          () ->
              new Unreadable(
                  0,
                  "No demands found. A table needs the columns from, to and size, or is a matrix with the names of the network's nodes in its first row and column."
                      + options.howToSay("from", "HEADING", "names a column")));
    } catch (BadInputException e) {
      return DemandTable.refused(file, e.messages());
    } catch (Unreadable e) {
      return DemandTable.refused(file, List.of(e.in(file)));
    }
  }

  /** The sheets, with those of another layout shown in a usual one. */
  private Map<String, Sheet> shown(
      byte[] content, Predicate<Row> hasLayout, BiFunction<Sheet, NodeNames, Sheet> view)
      throws BadInputException {
    Map<String, Sheet> sheets = new LinkedHashMap<>(Sheets.of(file, content, hasLayout));
    sheets.replaceAll(
        (name, sheet) -> Sheets.hasHeader(sheet, hasLayout) ? view.apply(sheet, nodes) : sheet);
    return sheets;
  }

  /** The demands in some sheets, by their names; none if no sheet has any. */
  public Optional<DemandTable> read(Map<String, Sheet> sheets) {
    Map<String, Sheet> found = new LinkedHashMap<>(sheets);
    found.values().removeIf(sheet -> !Sheets.hasHeader(sheet, this::isHeader));
    if (found.size() > 1 && !found.entrySet().stream().allMatch(DemandSheets::isOfNetwork)) {
      found.entrySet().removeIf(DemandSheets::isOfNetwork);
    }
    if (found.isEmpty()) {
      return Optional.empty();
    } else if (found.size() > 1
        && !asMatrices
        && !found.keySet().stream().allMatch(Times::isTime)) {
      throw new Unreadable(
          0,
          "It is not clear whether to read the sheet "
              + Spelling.oneOf(found.keySet().stream().map(Message::quote).toList())
              + ". Hide or remove all but one."
              + options.howToReadAsMatrices());
    }
    MatrixStack stack = new MatrixStack();
    TableScan.Mode mode = new TableScan.Mode(asMatrices, false, false);
    found.forEach(
        (name, sheet) -> stack.add(name, TableScan.read(file, name, sheet, nodes, options, mode)));
    DemandTable table = stack.table();
    List<Message> more = new ArrayList<>();
    List<String> unused =
        sheets.keySet().stream()
            .filter(name -> !found.containsKey(name) && !name.isEmpty())
            .toList();
    if (!unused.isEmpty()) {
      more.add(
          Message.note(
              file, 0, "Sheets that are not read for demands: " + Spelling.listed(unused) + "."));
    }
    if (found.size() > 1) {
      more.add(
          Message.note(
              file,
              0,
              "Taking each sheet as a matrix: "
                  + Spelling.listed(List.copyOf(found.keySet()))
                  + "."));
    }
    if (found.values().stream()
        .anyMatch(sheet -> sheet instanceof PairSheet pairs && pairs.goesByOrder())) {
      more.add(
          Message.note(
              file, 0, "Of two nodes in one cell, the first sends and the second receives."));
    }
    String unit = UnitWords.ofSentence(TextFiles.stem(file)).rate();
    if (!table.hasUnits() && !table.hasErrors() && unit != null && !unit.equals("Mbps")) {
      more.add(
          Message.warning(
              file,
              0,
              "The file's name says "
                  + quote(unit)
                  + ", but the table names no unit, so its sizes count as Mbps."
                  + options.howToStateRateUnit()));
    }
    return Optional.of(table.from(file).saying(more));
  }

  private boolean isHeader(Row row) {
    return TableHead.of(row, nodes, options).isPresent();
  }

  /** Whether a sheet holds links or nodes, by its name or else by its header. */
  private static boolean isOfNetwork(Map.Entry<String, Sheet> sheet) {
    return TableKind.named(sheet.getKey())
        .map(kind -> kind != TableKind.DEMANDS)
        .orElseGet(
            () ->
                Sheets.hasHeader(
                    sheet.getValue(),
                    row ->
                        TableKind.of(row)
                            .filter(kind -> kind == TableKind.LINKS || kind == TableKind.NODES)
                            .isPresent()));
  }
}
