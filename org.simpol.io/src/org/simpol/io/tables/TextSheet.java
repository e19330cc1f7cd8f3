package org.simpol.io.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;

/** A text read as CSV with one separator. */
record TextSheet(String text, char separator) implements Sheet {
  private static final BitSet NONE_EXACT = new BitSet();

  /** The text under each separator that it holds, the likeliest first. */
  static List<TextSheet> candidates(String text) {
    return "\t;,|│ "
        .chars()
        .filter(c -> text.indexOf(c) >= 0)
        .mapToObj(c -> new TextSheet(uncommented(text, (char) c), (char) c))
        .toList();
  }

  /**
   * Scripts write the header as the last comment: "# src dst Gbps", with a word for each column.
   */
  private static String uncommented(String text, char separator) {
    List<String> top = text.lines().limit(Sheets.MOST_TITLES).toList();
    int comments = (int) top.stream().takeWhile(line -> line.startsWith("#")).count();
    if (comments == 0 || comments == top.size()) {
      return text;
    }
    String cut = separator == ' ' ? " +" : Pattern.quote(String.valueOf(separator));
    String last = top.get(comments - 1);
    String header = last.replaceFirst("^#+ *", "");
    List<Side> sides =
        Arrays.stream(header.strip().split(cut, -1)).map(cell -> Heading.of(cell).side()).toList();
    String[] below = top.get(comments).strip().split(cut, -1);
    boolean isHeader =
        sides.size() == below.length
            && !header.startsWith(String.valueOf(separator))
            && sides.containsAll(List.of(Side.FROM, Side.TO))
            && Arrays.stream(below).map(Row::trim).anyMatch(Numerals::isAmount);
    return isHeader
        ? text.replaceFirst("(?m)^" + Pattern.quote(last) + "$", Matcher.quoteReplacement(header))
        : text;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .build();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (int column = 0; column < record.size(); column++) {
          String cell = Row.trim(record.get(column));
          if (separator != ' ' || !cell.isEmpty()) {
            cells.add(cell);
          }
        }
        Row row = new Row(line, cells, NONE_EXACT);
        if (!row.isEmpty() && !visitor.test(row)) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Unreadable(
          line,
          "A double quote on this line is never closed, or text follows its end. Within quotes, write a quote twice.");
    }
  }

  @Override
  public boolean isCommaSeparated() {
    return separator == ',';
  }

  @Override
  public boolean keepsEmptyCells() {
    return true;
  }
}
