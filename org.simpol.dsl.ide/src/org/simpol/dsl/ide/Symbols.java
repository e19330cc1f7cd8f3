package org.simpol.dsl.ide;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Word;

/** Where each name of a file is given and used. */
final class Symbols {
  /**
   * A name, and what it names: "node", "link", "tag", "site", "demand", "risk", "policy" or
   * "network".
   */
  record Symbol(String thing, String name) {}

  private final StatementScan scan;
  private final Map<Symbol, Word> definitions = new LinkedHashMap<>();

  Symbols(StatementScan scan) {
    this.scan = scan;
    for (Statement statement : scan.statements()) {
      for (Word word : statement.words()) {
        if (word.role() == Role.NEW_NAME
            || word.role() == Role.SITE
            || (word.role() == Role.TAG && statement.keyword().equals("link"))) {
          definitions.putIfAbsent(symbolOf(word, statement), word);
        }
      }
    }
  }

  private static Symbol symbolOf(Word word, Statement statement) {
    return new Symbol(thingOf(word, statement), word.name());
  }

  private static String thingOf(Word word, Statement statement) {
    return word.role() == Role.NEW_NAME
        ? statement.keyword()
        : String.valueOf(word.role()).toLowerCase(Locale.ROOT);
  }

  Optional<Symbol> at(int offset) {
    return scan.wordAt(offset)
        .filter(Word::isName)
        .map(word -> symbolOf(word, scan.statementFrom(word.offset()).orElseThrow()));
  }

  /** The names that are given to some kind of thing, in the order written. */
  List<String> names(String thing) {
    return definitions.keySet().stream()
        .filter(symbol -> symbol.thing().equals(thing))
        .map(Symbol::name)
        .toList();
  }

  Optional<Span> definition(Symbol symbol) {
    return Optional.ofNullable(definitions.get(symbol)).map(Span::of);
  }

  List<Span> occurrences(Symbol symbol) {
    List<Span> found = new ArrayList<>();
    for (Statement statement : scan.statements()) {
      for (Word word : statement.words()) {
        if (word.isName() && symbolOf(word, statement).equals(symbol)) {
          found.add(Span.of(word));
        }
      }
    }
    return found;
  }

  /** Why a symbol cannot have another name, if there is a reason. */
  static Optional<String> objection(Symbol symbol, String name, List<String> names) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      return Optional.of("A name cannot be empty, and takes one line.");
    }
    boolean taken = !name.equals(symbol.name()) && names.contains(name);
    return taken
        ? Optional.of("There already is a " + symbol.thing() + " named " + quote(name) + ".")
        : Optional.empty();
  }

  List<Edit> rename(Symbol symbol, String name) {
    String spelling = Names.spell(name);
    return occurrences(symbol).stream().map(span -> new Edit(span, spelling)).toList();
  }
}
