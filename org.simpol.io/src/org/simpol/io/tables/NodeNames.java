package org.simpol.io.tables;

import static org.simpol.model.files.Message.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simpol.model.Spelling;
import org.simpol.model.files.Message;

/** Finds the node that a cell names: as written, or else in another case or spacing. */
public final class NodeNames {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int MOST_REMEMBERED = 100_000;

  private final List<String> names;
  private final Map<String, List<Integer>> folded = new HashMap<>();
  private final Map<String, List<Integer>> known = new HashMap<>();

  public NodeNames(List<String> names) {
    this.names = names;
    for (int node = 0; node < names.size(); node++) {
      if (known.putIfAbsent(names.get(node), List.of(node)) == null) {
        folded.computeIfAbsent(fold(names.get(node)), unused -> new ArrayList<>()).add(node);
      }
    }
  }

  int count() {
    return names.size();
  }

  boolean has(String cell) {
    return !matches(cell).isEmpty();
  }

  /** The number of a node, or -1 if the cell names none or several. */
  public int find(String cell) {
    List<Integer> matches = matches(cell);
    return matches.size() == 1 ? matches.get(0) : -1;
  }

  /** Why {@link #find} fails. The search for a suggestion goes through all names. */
  public String complaint(String cell, boolean suggest) {
    List<Integer> matches = matches(cell);
    if (matches.size() > 1) {
      List<String> choices = matches.stream().map(names::get).map(Message::quote).toList();
      return quote(cell)
          + " could be the node "
          + Spelling.oneOf(choices)
          + ". Match its letter case.";
    }
    Optional<String> meant = suggest ? Spelling.closest(cell, names) : Optional.empty();
    boolean garbled =
        cell.contains("?") || (meant.isPresent() && cell.chars().anyMatch(c -> c > 0x7F));
    return "Unknown node "
        + quote(cell)
        + "."
        + Spelling.didYouMean(meant)
        + (garbled ? " If accents are garbled, save the table as UTF-8." : "");
  }

  private List<Integer> matches(String cell) {
    List<Integer> matches = known.get(cell);
    if (matches == null) {
      String text = Normalizer.normalize(DemandTableWriter.unguard(cell), Normalizer.Form.NFC);
      List<Integer> alike = folded.getOrDefault(fold(text), List.of());
      List<Integer> same = alike.stream().filter(node -> names.get(node).equals(text)).toList();
      matches = same.isEmpty() ? alike : same;
      if (known.size() < MOST_REMEMBERED) {
        known.put(cell, matches);
      }
    }
    return matches;
  }

  private static String fold(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
    return plain
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .transform(text -> BLANKS.matcher(text).replaceAll(" "))
        .replace('’', '\'');
  }
}
