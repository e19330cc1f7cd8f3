package org.simpol.dsl.tables;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.Message.Severity;
import org.simpol.dsl.files.TextFiles;
import org.simpol.dsl.model.DemandRow;
import org.simpol.dsl.model.Issue;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.model.Spelling;

/**
 * What a CSV, TSV or xlsx file holds.
 *
 * @param demands none if there is an error among the issues
 * @param hasUnits whether the table names the unit of any size
 */
public record Table(List<DemandRow> demands, boolean hasUnits, List<Issue> issues) {
  private static final String NO_HEADER =
      "No demands found. A table needs the columns from, to and size, or is a matrix with the names of the network's nodes in its first row and column.";

  /** Reads a table, known by its content, for a network with these nodes. */
  public static Table read(Path file, List<String> nodeNames) {
    NodeNames nodes = new NodeNames(nodeNames);
    try {
      byte[] bytes = TextFiles.bytes(file);
      String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
      if (start.equals("PK\3\4")) {
        return readWorkbook(file, nodes);
      } else if (start.equals("\320\317\21\340")) {
        throw new Unreadable(
            0, "This is an old xls workbook, or has a password. Save it as plain xlsx or as CSV.");
      }
      return readText(file, TextFiles.decode(file, bytes), nodes);
    } catch (BadInputException e) {
      return refused(file, e.messages().get(0).line(), e.messages().get(0).text());
    } catch (Unreadable e) {
      return refused(file, e.line(), String.valueOf(e.getMessage()));
    }
  }

  private static Table readText(Path file, String text, NodeNames nodes) {
    for (Sheet sheet : TextSheet.candidates(text)) {
      Optional<Head> head;
      try {
        head = Head.find(sheet, nodes);
      } catch (Unreadable wrongSeparator) {
        // Quotes look broken under any separator but the right one.
        continue;
      }
      if (head.isPresent()) {
        return Reading.read(file, head.get(), nodes);
      }
    }
    throw new Unreadable(0, text.isBlank() ? "The table is empty." : NO_HEADER);
  }

  private static Table readWorkbook(Path file, NodeNames nodes) {
    Map<String, Head> heads = new LinkedHashMap<>();
    Workbook.sheets(file)
        .forEach(
            (name, sheet) ->
                Head.find(sheet, nodes).ifPresent(head -> heads.put(Message.quote(name), head)));
    if (heads.size() > 1) {
      throw new Unreadable(
          0,
          "It is not clear whether to read the sheet "
              + Spelling.oneOf(List.copyOf(heads.keySet()))
              + ". Hide or remove all but one.");
    }
    return Reading.read(
        file,
        heads.values().stream().findFirst().orElseThrow(() -> new Unreadable(0, NO_HEADER)),
        nodes);
  }

  private static Table refused(Path file, int line, String text) {
    Issue error =
        new Issue(IssueCodes.TABLE, Severity.ERROR, Place.line(file, line), text, List.of());
    return new Table(List.of(), false, List.of(error));
  }
}
