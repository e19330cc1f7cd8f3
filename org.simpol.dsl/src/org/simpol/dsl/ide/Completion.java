package org.simpol.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.simpol.dsl.ide.Proposal.Kind;
import org.simpol.dsl.syntax.Expectations;
import org.simpol.dsl.syntax.Expectations.Expected;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.Sketch;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.Token;
import org.simpol.dsl.syntax.Word;

/** Proposes what the grammar allows at a caret, with the names that the file gives. */
final class Completion {
  private final Path file;
  private final Sketch sketch;
  private final Symbols symbols;
  private final int caret;

  /** The started word that a proposal replaces. */
  private final Span typed;

  private final String prefix;

  /** The other words of the statement that the caret continues. */
  private final List<Word> others;

  private final Optional<Word> previous;
  private final List<Proposal> proposals = new ArrayList<>();

  Completion(Path file, Sketch sketch, Symbols symbols, int caret) {
    this.file = file;
    this.sketch = sketch;
    this.symbols = symbols;
    this.caret = caret;
    typed =
        wordsFrom(caret - 1).stream()
            .filter(word -> word.offset() < caret && caret <= word.end() && isReplaceable(word))
            .findFirst()
            .map(
                word ->
                    Span.between(
                        word.offset(),
                        word.token().kind() == Token.Kind.INVALID ? caret : word.end()))
            .orElse(new Span(caret, 0));
    prefix = fold(sketch.text().substring(typed.offset(), caret).replace("\"", ""));
    others =
        wordsFrom(typed.offset() - 1).stream()
            .filter(word -> word.offset() != typed.offset() || typed.length() == 0)
            .toList();
    previous = others.stream().filter(word -> word.end() <= typed.offset()).reduce((a, b) -> b);
  }

  private List<Word> wordsFrom(int offset) {
    return sketch.statementFrom(offset).map(Statement::words).orElse(List.of());
  }

  private static boolean isReplaceable(Word word) {
    return word.token().kind() != Token.Kind.SYMBOL
        && word.role() != Role.AMOUNT
        && word.role() != Role.NUMBER;
  }

  List<Proposal> proposals() {
    if (sketch.comments().stream().anyMatch(this::holdsCaret)) {
      return List.of();
    }
    Expectations expected = previous.map(Word::next).orElse(Sketch.START);
    boolean newLine = sketch.startsLine(typed.offset());
    boolean inPolicy = expected.options().stream().anyMatch(option -> option.keyword().equals("}"));
    boolean atMargin = sketch.startOfLine(typed.offset()) == typed.offset();
    boolean statement =
        (newLine || previous.isEmpty())
            && !inPolicy
            && (atMargin || expected.isComplete() || expected.isDeadEnd());
    if (!(statement && atMargin && expected.isComplete())) {
      expected.options().stream()
          .filter(option -> option.role() != Role.UNIT || !newLine)
          .forEach(this::propose);
    }
    if (statement) {
      Sketch.START.options().forEach(option -> proposeStatement(option.keyword()));
    }
    proposals.sort(Comparator.comparing(proposal -> !fold(proposal.label()).startsWith(prefix)));
    return proposals;
  }

  private boolean holdsCaret(Token comment) {
    boolean closed = comment.kind() == Token.Kind.BLOCK_COMMENT;
    return comment.offset() < caret
        && (caret < comment.end() || (caret == comment.end() && !closed));
  }

  private void propose(Expected option) {
    switch (option.role()) {
      case KEYWORD -> proposeKeyword(option.keyword());
      case NODE -> proposeNames("node", Kind.NODE);
      case LINK -> proposeNames("link", Kind.LINK);
      case TAG -> proposeNames("tag", Kind.TAG);
      case UNIT -> option.units().names().forEach(unit -> add(unit, "", Kind.UNIT, unit));
      case FILE -> tables().forEach(name -> add(name, "", Kind.FILE, Names.quote(name)));
      default -> {}
    }
  }

  private void proposeStatement(String keyword) {
    for (Phrase phrase : starting(keyword)) {
      add(phrase.words(), phrase.help(), Kind.KEYWORD, phrase.words() + " ");
      addTemplate(phrase.plainExample().replaceAll("(?s)\n.*", " … }"), Kind.TEMPLATE, phrase);
    }
  }

  private void proposeKeyword(String keyword) {
    Optional<Phrase> begun =
        previous.filter(Word::isKeyword).flatMap(word -> Phrase.of(word.text() + " " + keyword));
    if (begun.isPresent()) {
      add(keyword, begun.get().help(), Kind.KEYWORD, keyword);
    } else if (!keyword.equals("shared") || !has("->")) {
      starting(keyword).stream()
          .filter(phrase -> !isUsedUp(phrase))
          .forEach(phrase -> addTemplate(phrase.words(), Kind.KEYWORD, phrase));
    }
  }

  private static List<Phrase> starting(String keyword) {
    return Phrase.ALL.stream().filter(phrase -> phrase.firstWord().equals(keyword)).toList();
  }

  private boolean isUsedUp(Phrase phrase) {
    String mark =
        phrase.words().startsWith("max ")
            ? phrase.words().substring("max ".length())
            : phrase.firstWord();
    return phrase.single()
        && (has(mark) || (mark.equals("alpha") && has("α")) || (mark.equals("beta") && has("β")));
  }

  private boolean has(String keyword) {
    return others.stream().anyMatch(word -> word.is(keyword));
  }

  /** Leaves out the names that the statement has already, such as the other end of a link. */
  private void proposeNames(String thing, Kind kind) {
    List<String> used =
        others.stream()
            .filter(
                word ->
                    word.isName() && word.role() != Role.NEW_NAME && word.end() <= typed.offset())
            .map(Word::name)
            .toList();
    for (String name : symbols.names(thing)) {
      if (!name.isBlank() && !used.contains(name) && fold(name).contains(prefix)) {
        add(name, thing, kind, Names.spell(name));
      }
    }
  }

  private List<String> tables() {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      return files
          .map(path -> String.valueOf(path.getFileName()))
          .filter(name -> name.matches("(?i).*\\.(csv|tsv|xlsx)"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException noFolder) {
      return List.of();
    }
  }

  private void addTemplate(String label, Kind kind, Phrase phrase) {
    StringBuilder text = new StringBuilder(gap());
    List<Span> fields = new ArrayList<>();
    String[] parts = phrase.example().replace("\n", sketch.lineEnd()).split("[\\[\\]]");
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 1) {
        fields.add(new Span(typed.offset() + text.length(), parts[i].length()));
      }
      text.append(parts[i]);
    }
    if (fold(label).startsWith(prefix)) {
      proposals.add(
          new Proposal(label, phrase.help(), kind, new Edit(typed, text.toString()), fields));
    }
  }

  private void add(String label, String detail, Kind kind, String text) {
    boolean anywhere = kind != Kind.KEYWORD && kind != Kind.UNIT;
    if (anywhere ? fold(label).contains(prefix) : fold(label).startsWith(prefix)) {
      proposals.add(new Proposal(label, detail, kind, new Edit(typed, gap() + text), List.of()));
    }
  }

  /** A blank, if the proposal would otherwise touch the word before it. */
  private String gap() {
    return previous.filter(word -> word.end() == typed.offset()).isPresent() ? " " : "";
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
