package org.simpol.io.tables;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;

/** Opens a CSV, TSV or xlsx file, known by its content. */
public final class Sheets {
  /** How many rows may stand above the first header. */
  public static final int MOST_TITLES = 50;

  private Sheets() {}

  /** Whether the content is a workbook of any kind, or an archive that may be one. */
  public static boolean isWorkbook(byte[] content) {
    return start(content).equals("PK\3\4") || isOldWorkbook(content);
  }

  /**
   * The visible sheets of a workbook by name; or, without a name, the text cut at the separator
   * under which it has a header. None if it has not.
   */
  public static Map<String, Sheet> of(Path file, byte[] content, Predicate<Row> isHeader)
      throws BadInputException {
    if (isOldWorkbook(content)) {
      throw new Unreadable(
          0, "This is an old xls workbook, or has a password. Save it as plain xlsx or as CSV.");
    } else if (isWorkbook(content)) {
      return Workbook.sheets(file);
    }
    String text = TextFiles.decode(file, content);
    if (text.isBlank()) {
      throw new Unreadable(0, "The table is empty.");
    }
    for (Sheet sheet : TextSheet.candidates(text)) {
      try {
        if (hasHeader(sheet, isHeader)) {
          return Map.of("", sheet);
        }
      } catch (Unreadable wrongSeparator) {
        // Quotes look broken under any separator but the right one.
      }
    }
    return Map.of();
  }

  /** Whether one of the first rows is a header. */
  public static boolean hasHeader(Sheet sheet, Predicate<Row> isHeader) {
    int[] titles = {0};
    boolean[] found = {false};
    sheet.scan(
        row -> {
          found[0] = isHeader.test(row);
          return !found[0] && titles[0]++ < MOST_TITLES;
        });
    return found[0];
  }

  private static boolean isOldWorkbook(byte[] content) {
    return start(content).equals("\320\317\21\340");
  }

  private static String start(byte[] content) {
    return new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1);
  }
}
