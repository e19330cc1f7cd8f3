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
import java.util.function.Function;
import java.util.stream.Stream;
import org.simpol.dsl.ide.Proposal.Kind;
import org.simpol.dsl.semantics.DefaultUnits;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.dsl.syntax.Expectations;
import org.simpol.dsl.syntax.Expectations.Expected;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Token;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.Units;

/** Proposes what the grammar allows at a caret, with the names that the file gives. */
final class Proposer {
  private final Path file;
  private final StatementScan scan;
  private final Function<String, List<String>> names;
  private final int caret;

  /** The started word that a proposal replaces. */
  private final Span typed;

  private final String prefix;

  /** The other words of the statement that the caret continues. */
  private final List<Word> others;

  private final Optional<Word> previous;
  private final List<Proposal> proposals = new ArrayList<>();

  Proposer(Path file, StatementScan scan, Function<String, List<String>> names, int caret) {
    this.file = file;
    this.scan = scan;
    this.names = names;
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
    prefix = fold(scan.text().substring(typed.offset(), caret).replace("\"", ""));
    others =
        wordsFrom(typed.offset() - 1).stream()
            .filter(word -> word.offset() != typed.offset() || typed.length() == 0)
            .toList();
    previous = others.stream().filter(word -> word.end() <= typed.offset()).reduce((a, b) -> b);
  }

  private List<Word> wordsFrom(int offset) {
    return scan.statementFrom(offset).map(Statement::words).orElse(List.of());
  }

  private static boolean isReplaceable(Word word) {
    return word.token().kind() != Token.Kind.SYMBOL
        && word.role() != Role.AMOUNT
        && word.role() != Role.NUMBER;
  }

  List<Proposal> proposals() {
    if (scan.comments().stream().anyMatch(this::holdsCaret)) {
      return List.of();
    }
    Expectations expected = previous.map(Word::next).orElse(StatementScan.START);
    boolean newLine = scan.startsLine(typed.offset());
    boolean inPolicy = expected.options().stream().anyMatch(option -> option.keyword().equals("}"));
    boolean atMargin = scan.startOfLine(typed.offset()) == typed.offset();
    boolean statement =
        (newLine || previous.isEmpty())
            && !inPolicy
            && (atMargin || expected.isComplete() || expected.isDeadEnd());
    if (!(statement && atMargin && expected.isComplete())) {
      expected.options().stream()
          .filter(option -> option.role() != Role.UNIT || !newLine)
          .forEach(option -> propose(option, expected));
    }
    if (statement) {
      StatementScan.START.options().forEach(option -> proposeStatement(option.keyword()));
    }
    proposals.sort(Comparator.comparing(proposal -> !fold(proposal.label()).startsWith(prefix)));
    return proposals;
  }

  private boolean holdsCaret(Token comment) {
    boolean closed = comment.kind() == Token.Kind.BLOCK_COMMENT;
    return comment.offset() < caret
        && (caret < comment.end() || (caret == comment.end() && !closed));
  }

  private void propose(Expected option, Expectations expected) {
    Runnable action =
        switch (option.role()) {
          case KEYWORD -> () -> proposeKeyword(option.keyword(), expected);
          case NODE -> () -> proposeNames("node", Kind.NODE);
          case LINK -> () -> proposeNames("link", Kind.LINK);
          case TAG -> () -> proposeNames("tag", Kind.TAG);
          case SITE -> () -> proposeNames("site", Kind.TAG);
          case UNIT -> () -> proposeUnits(option.units().names());
          case STATED_UNIT ->
              () ->
                  List.of(Units.RATE.names(), Units.DELAY.names(), List.of(DefaultUnits.PLAIN))
                      .forEach(this::proposeUnits);
          case FILE -> this::proposeFiles;
          case COLUMN -> this::proposeColumns;
          case STATEMENT, NEW_NAME, HEADING, ADDRESS, NUMBER, AMOUNT -> () -> {};
        };
    action.run();
  }

  private void proposeUnits(List<String> units) {
    units.forEach(unit -> add(unit, "", Kind.UNIT, unit));
  }

  private void proposeColumns() {
    for (String role : TableSource.Kind.of(others.get(0).text()).roles()) {
      add(role, "column", Kind.KEYWORD, Names.spell(role));
    }
  }

  private void proposeFiles() {
    String statement = others.get(0).text();
    for (String name :
        files(
            statement.equals("policy") ? "json" : "csv|tsv|xlsx|xml|txt",
            statement.equals("matrices"))) {
      add(name, "", Kind.FILE, Names.quote(name));
    }
  }

  private void proposeStatement(String keyword) {
    for (Phrase phrase : starting(keyword)) {
      add(phrase.words(), phrase.help(), Kind.KEYWORD, phrase.words() + " ");
      addTemplate(phrase.plainExample().replaceAll("(?s)\n.*", " … }"), Kind.TEMPLATE, phrase);
    }
  }

  private void proposeKeyword(String keyword, Expectations expected) {
    Optional<Phrase> begun =
        previous
            .filter(Word::isKeyword)
            .flatMap(word -> Phrase.containing(word.text() + " " + keyword));
    if (begun.isPresent()) {
      add(keyword, begun.get().help(), Kind.KEYWORD, keyword);
    } else if (!keyword.equals("shared") || !has("->")) {
      starting(keyword).stream()
          .filter(phrase -> phrase.fits(expected) && !isUsedUp(phrase))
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

  /** Of several nodes in a statement, only the one at the caret counts. */
  private boolean has(String keyword) {
    int start =
        others.stream()
            .filter(word -> word.role() == Role.NEW_NAME && word.offset() < caret)
            .mapToInt(Word::offset)
            .max()
            .orElse(0);
    return others.stream()
        .dropWhile(word -> word.offset() <= start)
        .takeWhile(word -> word.role() != Role.NEW_NAME)
        .anyMatch(word -> word.is(keyword));
  }

  /** Leaves out the names that the statement has already, such as the other end of a link. */
  private void proposeNames(String thing, Kind kind) {
    List<String> used =
        others.stream()
            .filter(
                word ->
                    word.isName()
                        && word.role() != Role.NEW_NAME
                        && word.role() != Role.SITE
                        && word.end() <= typed.offset())
            .map(Word::name)
            .toList();
    for (String name : names.apply(thing)) {
      if (!name.isBlank() && !used.contains(name) && fold(name).contains(prefix)) {
        add(name, thing, kind, Names.spell(name));
      }
    }
  }

  private List<String> files(String extensions, boolean foldersToo) {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      return files
          .filter(
              path ->
                  Files.isDirectory(path)
                      ? foldersToo
                      : path.toString().matches("(?i).*\\.(" + extensions + ")"))
          .map(path -> String.valueOf(path.getFileName()))
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException noFolder) {
      return List.of();
    }
  }

  private void addTemplate(String label, Kind kind, Phrase phrase) {
    StringBuilder text = new StringBuilder(gap());
    List<Span> fields = new ArrayList<>();
    String[] parts = phrase.example().replace("\n", scan.lineEnd()).split("[\\[\\]]");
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
