package org.simpol.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.simpol.report.Column.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.simpol.model.files.AtomicFiles;
import org.simpol.report.Column;
import org.simpol.report.Medium;
import org.simpol.report.Report;
import org.simpol.report.Table;

/**
 * Writes the tables of any report as RFC 4180 has them, with the mark by which Excel knows UTF-8.
 */
public final class CsvTables {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final MathContext PRECISION = new MathContext(12);
  private static final CSVFormat PLAIN = CSVFormat.RFC4180;
  private static final CSVFormat QUOTED = PLAIN.builder().setQuoteMode(QuoteMode.ALL).build();

  /** A file that starts with this many of a table's headings is that table from some release. */
  private static final int TELLING_COLUMNS = 7;

  /** Where a cell would start a formula, also if the spreadsheet splits at semicolons or tabs. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\t\r\n])(?=[\\s\"]*[-=+@－＝＋＠])");

  private CsvTables() {}

  /** The files that a report's tables go to. */
  public static List<Path> files(Report report, Path folder) {
    return report.tables(Medium.CSV).stream().map(table -> file(table, folder)).toList();
  }

  /**
   * Creates the folder if need be. It replaces earlier tables of the same kind, and no other file.
   */
  public static void write(Report report, Path folder) throws IOException {
    for (Table<?> table : report.tables(Medium.CSV)) {
      if (!mayReplace(file(table, folder), headings(table))) {
        throw new IOException(
            "Cannot write %s: a file with other columns is there. Move it, or name another folder."
                .formatted(file(table, folder)));
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileSystemException e) {
      throw new IOException("Cannot create the folder " + folder + ".", e);
    }
    for (Table<?> table : report.tables(Medium.CSV)) {
      AtomicFiles.write(file(table, folder), out -> write(table, out));
    }
  }

  private static <T> void write(Table<T> table, Writer out) throws IOException {
    List<Column<T>> columns = columns(table);
    out.write(BYTE_ORDER_MARK);
    PLAIN.printRecord(out, headings(table).toArray());
    for (T row : table.rows()) {
      for (int i = 0; i < columns.size(); i++) {
        String cell = cell(columns.get(i), row);
        (cell.contains(";") || cell.contains("\t") ? QUOTED : PLAIN).print(cell, out, i == 0);
      }
      PLAIN.println(out);
    }
  }

  /** The table's columns, and one for the unit after the first rates. */
  private static <T> List<Column<T>> columns(Table<T> table) {
    List<Column<T>> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      Column.Kind kind = columns.get(i).kind();
      boolean lastOfItsKind = i + 1 == columns.size() || columns.get(i + 1).kind() != kind;
      if ((kind == Column.Kind.RATE || kind == Column.Kind.BARE_RATE) && lastOfItsKind) {
        columns.add(i + 1, words("Unit", row -> kind == Column.Kind.RATE ? "Mbps" : ""));
        break;
      }
    }
    return columns;
  }

  private static <T> List<String> headings(Table<T> table) {
    return columns(table).stream().map(Column::key).toList();
  }

  private static <T> String cell(Column<T> column, T row) {
    if (!column.isNumeric()) {
      return FORMULA.matcher(column.text().apply(row)).replaceAll("$1'");
    }
    double number = column.value().applyAsDouble(row);
    MathContext digits = column.kind() == Column.Kind.COUNT ? MathContext.UNLIMITED : PRECISION;
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(digits).stripTrailingZeros().toPlainString()
        : "";
  }

  private static boolean mayReplace(Path file, List<String> headings) throws IOException {
    if (!Files.isRegularFile(file)) {
      return true;
    }
    String telling =
        String.join(",", headings.subList(0, Math.min(TELLING_COLUMNS, headings.size())));
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(telling.length() + 3), UTF_8);
      return start.isEmpty() || start.replace(BYTE_ORDER_MARK, "").startsWith(telling);
    }
  }

  private static Path file(Table<?> table, Path folder) {
    return folder.resolve(table.id() + ".csv");
  }
}
