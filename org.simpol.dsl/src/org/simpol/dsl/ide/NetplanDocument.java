package org.simpol.dsl.ide;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Limits;
import org.simpol.dsl.files.Message.Severity;
import org.simpol.dsl.ide.Symbols.Symbol;
import org.simpol.dsl.model.Issue;
import org.simpol.dsl.model.IssueCodes;
import org.simpol.dsl.model.Issues;
import org.simpol.dsl.model.Place;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.NetplanFormatter;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.dsl.syntax.Sketch;
import org.simpol.dsl.syntax.Word;
import org.simpol.dsl.tables.TrafficReader;

/**
 * One state of a text in an editor, and all that an editor may ask about it. It is free to make,
 * works things out on first use, and serves any thread. Offsets count in the text as given.
 *
 * <p>{@link #issues}, {@link #hover} and {@link #format} parse the text and read its tables, so
 * they belong in the background. The others only go through its tokens.
 */
public final class NetplanDocument {
  private final Path file;
  private final String text;
  private final Supplier<Sketch> sketch;
  private final Supplier<Symbols> symbols;
  private final Supplier<Analysis> analysis;

  /** Takes the file that the text is for, which need not exist. Tables are found beside it. */
  public NetplanDocument(Path file, String text) {
    this.file = file;
    this.text = text;
    sketch = Suppliers.memoize(() -> new Sketch(text));
    symbols = Suppliers.memoize(() -> new Symbols(sketch.get()));
    analysis = Suppliers.memoize(() -> Analysis.of(file, isTooLarge() ? "" : text));
  }

  /** Starts the language, which the first question would otherwise wait for. */
  public static void warmUp() {
    NetplanDocument sample =
        new NetplanDocument(
            Path.of("sample.netplan"), "node A, B link A -- B capacity 1 demand A -> B 1");
    sample.highlights();
    sample.issues();
  }

  public String text() {
    return text;
  }

  /** What to colour, in text order. */
  public List<Highlight> highlights() {
    return Highlight.in(sketch.get());
  }

  /** What could be typed at a caret, the best first. */
  public List<Proposal> complete(int offset) {
    return new Completion(file, sketch.get(), symbols.get(), offset).proposals();
  }

  public Optional<Span> nameAt(int offset) {
    return sketch.get().wordAt(offset).filter(Word::isName).map(Span::of);
  }

  /** Where the name at an offset is given. For a tag, that is its first link. */
  public Optional<Span> definition(int offset) {
    return symbols.get().at(offset).flatMap(symbols.get()::definition);
  }

  /** Every mention of the name at an offset, its definition included. */
  public List<Span> occurrences(int offset) {
    return symbols.get().at(offset).map(symbols.get()::occurrences).orElse(List.of());
  }

  /** Renames in this text, and not in tables. The new name gets quotes if it needs them. */
  public List<Edit> rename(int offset, String newName) throws BadInputException {
    Symbol symbol =
        symbols
            .get()
            .at(offset)
            .orElseThrow(() -> new BadInputException(file, 0, "There is no name here to rename."));
    String name = Names.read(newName.strip());
    Optional<String> objection = symbols.get().objection(symbol, name);
    if (objection.isPresent()) {
      throw new BadInputException(file, 0, objection.get());
    }
    return symbols.get().rename(symbol, name);
  }

  public List<OutlineItem> outline() {
    return new Structure(sketch.get()).outline();
  }

  public List<Span> folds() {
    return new Structure(sketch.get()).folds();
  }

  /** The files that {@code demands from} names. The issues change when one of them does. */
  public List<Path> tables() {
    return tableNames().stream().flatMap(name -> locate(name).stream()).toList();
  }

  public Optional<Path> tableAt(int offset) {
    return sketch
        .get()
        .wordAt(offset)
        .filter(word -> word.role() == Role.FILE)
        .flatMap(this::locate);
  }

  /** Sets α in a policy, and adds the setting or the policy if it is missing. */
  public List<Edit> setAlpha(String policyName, double alpha) {
    return new Rewrites(sketch.get()).setAlpha(policyName, alpha);
  }

  /** The ways to mend one of this document's issues, the likeliest first. */
  public List<Fix> fixes(Issue issue) {
    return new Rewrites(sketch.get()).fixes(issue);
  }

  /** The errors, warnings and notes. Those of a table are placed on the statement that names it. */
  public List<Issue> issues() {
    if (isTooLarge()) {
      String refusal = "This file is too long to be checked in an editor. Use: simpol check.";
      return List.of(
          new Issue(IssueCodes.TOO_LARGE, Severity.WARNING, place(0, 0), refusal, List.of()));
    }
    return analysis.get().issues().stream().map(this::inThisText).toList();
  }

  public Optional<Hover> hover(int offset) {
    return sketch
        .get()
        .wordAt(offset)
        .flatMap(
            word -> {
              Hovers hovers =
                  new Hovers(
                      file,
                      analysis,
                      sketch.get().statementFrom(word.offset()).orElseThrow(),
                      word);
              return word.isName()
                  ? symbols.get().at(offset).flatMap(hovers::ofName)
                  : hovers.ofOther();
            });
  }

  /** The edits that give the standard layout; none while there is a syntax error. */
  public List<Edit> format() {
    Issues errors = new Issues(1);
    Network network = ParsedText.whole(file, isTooLarge() ? "" : text, errors);
    return errors.hasErrors() || isTooLarge()
        ? List.of()
        : Rewrites.blankChanges(text, NetplanFormatter.format(network));
  }

  private boolean isTooLarge() {
    return text.length() > Limits.EDITED_CHARACTERS;
  }

  private Issue inThisText(Issue issue) {
    Place place = issue.place();
    if (place.file().equals(file) && place.column() > 0) {
      return issue;
    } else if (place.file().equals(file) && place.line() > 0) {
      // A plain demand of a long text knows only its line.
      Place start = new Place(file, place.line(), 1, sketch.get().offsetOfLine(place.line()), 0);
      return new Issue(issue.code(), issue.severity(), start, issue.text(), List.of());
    }
    Optional<Word> table =
        tableNames().stream()
            .filter(name -> locate(name).equals(Optional.of(place.file())))
            .findFirst();
    String where =
        table
            .map(name -> name.name() + (place.line() == 0 ? "" : ", line " + place.line()) + ": ")
            .orElse("");
    Place here =
        table.map(name -> place(name.offset(), name.text().length())).orElseGet(() -> place(0, 0));
    return new Issue(issue.code(), issue.severity(), here, where + issue.text(), List.of());
  }

  private Place place(int offset, int length) {
    int line = (int) text.substring(0, offset).concat(" ").lines().count();
    return new Place(
        file,
        line,
        offset == 0 ? 1 : offset - sketch.get().startOfLine(offset) + 1,
        offset,
        length);
  }

  private List<Word> tableNames() {
    return sketch.get().statements().stream()
        .filter(statement -> statement.keyword().equals("demands"))
        .flatMap(statement -> statement.words(Role.FILE).stream())
        .toList();
  }

  private Optional<Path> locate(Word name) {
    return TrafficReader.locate(file, Names.unquote(name.text()));
  }
}
