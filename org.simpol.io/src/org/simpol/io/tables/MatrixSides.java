package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Heading.Side;
import org.simpol.model.Spelling;

/** Gathers what the words round a matrix say of whether its rows send or its columns. */
final class MatrixSides {
  private static final String ROWS = "(?iu)rows?|zeilen?|lignes?|vertical|left|down|[↓⇩▼]";
  private static final String COLUMNS =
      "(?iu)columns?|cols?|spalten?|colonnes?|horizontal|top|across|[→⇨►▶]";

  /** Whether the columns send, by the words that say so. */
  private final Map<String, Boolean> evidence = new LinkedHashMap<>();

  private String lone = "";

  /** Reads the likes of "columns send", "rows: to, columns: from" and "to ↓ / from →". */
  static Optional<Boolean> columnsSend(String text) {
    List<Boolean> axes = new ArrayList<>();
    List<Side> sides = new ArrayList<>();
    // Alone, an arrow to the right joins the two ends.
    boolean arrows = text.matches("(?s).*[↓⇩▼].*");
    for (String word :
        withoutOf(text)
            .replaceAll("[↓⇩▼→⇨►▶]", arrows ? " $0 " : " ")
            .split("[^\\p{L}↓⇩▼→⇨►▶]+", -1)) {
      if (word.matches(ROWS) || word.matches(COLUMNS)) {
        axes.add(word.matches(COLUMNS));
      } else if (sideOf(word) != Side.NEITHER) {
        sides.add(sideOf(word));
      }
    }
    boolean named =
        arrows
            || text.matches("(?isu).*\\b(row|col|zeile|spalte|ligne|vertical|horizontal|across).*");
    if (!named || axes.isEmpty() || sides.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(axes.get(0) == (sides.get(0) == Side.FROM));
  }

  /** Takes a sentence above the matrix. */
  void title(String text) {
    columnsSend(text).ifPresent(columns -> evidence.put(text, columns));
  }

  /** Takes a label that stands over the columns, or else over or beside the rows. */
  void label(String text, boolean ofColumns) {
    List<Side> sides = sidesIn(text);
    if (sides.size() == 1 && text.split("\\s+", -1).length <= 3 && columnsSend(text).isEmpty()) {
      evidence.put(text, ofColumns == (sides.get(0) == Side.FROM));
    }
  }

  /** Takes a label above an empty corner, which could be meant for the rows or the columns. */
  void loneLabel(String text) {
    if (sidesIn(text).size() == 1 && text.split("\\s+", -1).length <= 2) {
      lone = text;
    }
  }

  /** Takes the corner last: a single word in it means whatever the other labels leave over. */
  boolean decide(String corner, int line, TableCells cells) {
    String stated = cells.options.columns().get("from");
    if (stated != null && (stated.matches(ROWS) || stated.matches(COLUMNS))) {
      return stated.matches(COLUMNS);
    }
    List<Side> sides = sidesIn(corner);
    if (columnsSend(corner).isPresent()) {
      title(corner);
    } else if (sides.size() == 2 && (evidence.isEmpty() || sides.get(0) == Side.TO)) {
      evidence.put(corner, sides.get(0) == Side.TO);
    } else if (sides.size() == 1 && corner.matches(".*([→⇨►▶]|-+>)\\W*")) {
      evidence.put(corner, sides.get(0) == Side.FROM);
    } else if (evidence.isEmpty() && (sides.equals(List.of(Side.TO)) || !lone.isEmpty())) {
      throw unclear(
          "whether " + quote(lone + corner) + " means the rows or the columns", line, cells);
    }
    if (evidence.containsValue(true) && evidence.containsValue(false)) {
      throw unclear(
          "which way the traffic runs: "
              + Spelling.listed(List.copyOf(evidence.keySet()))
              + " disagree",
          line,
          cells);
    } else if (evidence.containsValue(true)) {
      cells.note(
          line,
          "Taking the columns to send and the rows to receive, as "
              + quote(evidence.keySet().iterator().next())
              + " says.");
    }
    return evidence.containsValue(true);
  }

  static List<Side> sidesIn(String text) {
    return Arrays.stream(withoutOf(text).split("[^\\p{L}]+", -1))
        .map(MatrixSides::sideOf)
        .filter(side -> side != Side.NEITHER)
        .distinct()
        .toList();
  }

  /** Between two words, as in "Somme de trafic", "de" or "van" means "of" and not "from". */
  private static String withoutOf(String text) {
    return text.replaceAll("(?i)(?<=\\p{L} )(de|van) (?!(vers|naar)\\b)(?=\\p{L}{2})", "");
  }

  private static Side sideOf(String word) {
    // In capitals, these are the codes of sites.
    return (word.length() < 2 && !word.equalsIgnoreCase("à")) || word.matches("VAN|CEL|CIL")
        ? Side.NEITHER
        : Heading.of(word).side();
  }

  private static Unreadable unclear(String what, int line, TableCells cells) {
    return new Unreadable(
        line,
        "It is not clear "
            + what
            + ". Write from/to in the corner if the rows send, or to/from if they receive."
            + cells.options.howToSay("from", "rows", "says that the rows send"));
  }
}
