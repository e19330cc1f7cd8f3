package org.simpol.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simpol.io.words.Heading;
import org.simpol.io.words.UnitWords;
import org.simpol.model.Units;
import org.simpol.model.files.TextFiles;

/**
 * A row of a table, without the blanks round its cells.
 *
 * @param line where it starts in a text, or its number in a sheet
 * @param exact the cells that a workbook stores as numbers; a dot in them is a decimal point
 */
public record Row(int line, List<String> cells, BitSet exact) {
  /** Stands for a formula that was never calculated. It is an error only where it is needed. */
  public static final String NO_RESULT = "=(no saved result)";

  /** The text in a column, which is empty beyond the end of the row. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The columns that hold something. */
  public int[] filled() {
    return IntStream.range(0, cells.size()).filter(column -> !cell(column).isEmpty()).toArray();
  }

  /** This row with another text in one cell. */
  public Row with(int column, String text) {
    if (text.equals(cell(column))) {
      return this;
    }
    List<String> changed = new ArrayList<>(cells);
    changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    changed.set(column, text);
    BitSet others = (BitSet) exact.clone();
    others.clear(column);
    return new Row(line, changed, others);
  }

  /** This header joined with the row below it, if that gives the units of its columns. */
  public Optional<Row> withUnits(Row below) {
    boolean units =
        !below.isComment()
            && below.cells.stream().noneMatch(Numerals::isNumber)
            && below.cells.stream()
                .skip(2)
                .anyMatch(
                    cell ->
                        cell.length() > 1
                            && (UnitWords.ofCell(cell).isAll()
                                || Units.DELAY.has(cell.replaceAll("[()\\[\\]]", ""))));
    if (!units) {
      return Optional.empty();
    }
    List<String> joined = new ArrayList<>(cells);
    for (int column : below.filled()) {
      if (column < joined.size() && !CellWords.isDash(below.cell(column))) {
        joined.set(
            column,
            (cell(column) + " (" + below.cell(column).replaceAll("[()\\[\\]]", "") + ")").strip());
      }
    }
    return Optional.of(new Row(line, joined, new BitSet()));
  }

  public List<Heading> headings() {
    return cells.stream().map(Heading::of).toList();
  }

  /** The cells as one line, without the sign that starts a comment. */
  public String text() {
    String text = Arrays.stream(filled()).mapToObj(this::cell).collect(Collectors.joining(" "));
    return isComment() ? text.replaceFirst("^[#/]+\\s*", "") : text;
  }

  /** Whether the row starts with # or //, other than as a spreadsheet's error or a number. */
  public boolean isComment() {
    return (cell(0).startsWith("#") || cell(0).startsWith("//"))
        && !cell(0).matches("#(N/A|[A-Z/0]+[!?]|#+|\\d+)");
  }

  /** Whether the row only draws a line, as in a table of Markdown or of a database's shell. */
  public boolean isRuler() {
    return cells.stream().allMatch(cell -> cell.matches("([:+]?[-=+\\p{InBoxDrawing}]{3,}:?)?"));
  }

  /** What this title says of a column's unit. Of several cells, the one above the column counts. */
  public UnitWords unitsAbove(int column) {
    UnitWords all = UnitWords.ofSentence(text());
    if (all.doubt() == null || filled().length == 1) {
      return all;
    }
    int above = Math.min(column, cells.size() - 1);
    while (above > 0 && cell(above).isEmpty()) {
      above--;
    }
    return above > 0 ? UnitWords.ofSentence(cell(above)) : all;
  }

  /** The error for a value that stands under no heading. */
  public Unreadable overflow(Row header, Sheet sheet) {
    String why =
        sheet.isCommaSeparated() ? " A number or name with a comma in it needs double quotes." : "";
    return new Unreadable(
        line, "This row has more cells than line " + header.line() + " has columns." + why);
  }

  public Unreadable noResult() {
    return new Unreadable(
        line,
        "A formula in this row has no saved result. Open the workbook in a spreadsheet and save it.");
  }

  boolean isEmpty() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Takes blanks of every kind off both ends, as copying from a web page leaves them. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && TextFiles.isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && TextFiles.isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }
}
