package org.simpol.dsl.ide;

import com.google.common.base.Suppliers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.simpol.dsl.ide.Symbols.Symbol;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.NetplanFormatter;
import org.simpol.dsl.syntax.ParsedText;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Limits;
import org.simpol.model.files.LineIndex;
import org.simpol.model.files.Message;
import org.simpol.model.files.Message.Severity;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;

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
  private final Supplier<StatementScan> scan;
  private final Supplier<Symbols> symbols;
  private final Supplier<LineIndex> lines;
  private final Supplier<CheckedText> checked;

  /** Takes the file that the text is for, which need not exist. Tables are found beside it. */
  public NetplanDocument(Path file, String text) {
    this.file = file;
    this.text = text;
    scan = Suppliers.memoize(() -> new StatementScan(text));
    lines = Suppliers.memoize(() -> new LineIndex(text));
    symbols = Suppliers.memoize(() -> new Symbols(scan.get()));
    checked = Suppliers.memoize(() -> CheckedText.of(file, isTooLarge() ? "" : text));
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
    return Highlight.in(scan.get());
  }

  /** What could be typed at a caret, the best first. */
  public List<Proposal> complete(int offset) {
    return new Proposer(file, scan.get(), this::names, offset).proposals();
  }

  /** The names of some kind of thing. Only tables of nodes or links make this parse the text. */
  private List<String> names(String thing) {
    List<String> own = symbols.get().names(thing);
    boolean hasTables = !TableInliner.tablesIn(scan.get()).isEmpty();
    return hasTables
        ? Stream.concat(own.stream(), checked.get().names(thing)).distinct().toList()
        : own;
  }

  public Optional<Span> nameAt(int offset) {
    return scan.get().wordAt(offset).filter(Word::isName).map(Span::of);
  }

  /** Where the name at an offset is given. For a tag, that is its first link. */
  public Optional<Span> definition(int offset) {
    return symbols.get().at(offset).flatMap(symbols.get()::definition);
  }

  /** Every mention of the name at an offset, its definition included. */
  public List<Span> occurrences(int offset) {
    return symbols.get().at(offset).map(symbols.get()::occurrences).orElse(List.of());
  }

  /**
   * Renames in this text; see {@link #renameInTables}. The new name gets quotes if it needs them.
   */
  public List<Edit> rename(int offset, String newName) throws BadInputException {
    Symbol symbol =
        symbols
            .get()
            .at(offset)
            .orElseThrow(() -> new BadInputException(file, 0, "There is no name here to rename."));
    String name = Names.read(newName.strip());
    Optional<String> objection = Symbols.objection(symbol, name, names(symbol.thing()));
    if (objection.isPresent()) {
      throw new BadInputException(file, 0, objection.get());
    }
    return symbols.get().rename(symbol, name);
  }

  /** The rest of a rename that {@link #rename} allows. It parses the text and reads its tables. */
  public TableRename renameInTables(int offset, String newName) {
    return symbols
        .get()
        .at(offset)
        .filter(unused -> !tableNames().isEmpty())
        .map(
            symbol -> new TableRenamer(checked.get(), symbol, Names.read(newName.strip())).rename())
        .orElse(new TableRename(Map.of(), List.of()));
  }

  public List<OutlineItem> outline() {
    return new Structure(scan.get()).outline();
  }

  public List<Span> folds() {
    return new Structure(scan.get()).folds();
  }

  /** The tables and plans that the text names. The issues change when one of them does. */
  public List<Path> tables() {
    return tableNames().stream().flatMap(name -> locate(name).stream()).toList();
  }

  /** The edits that let a copy of this text in another place find the files that it names. */
  List<Edit> moveTo(Path copy) throws IOException {
    Path from = file.toAbsolutePath().resolveSibling(".").toRealPath();
    Path to = copy.toAbsolutePath().resolveSibling(".").toRealPath();
    String way = from.getRoot().equals(to.getRoot()) ? to.relativize(from) + "/" : from + "/";
    return tableNames().stream()
        .filter(word -> !from.equals(to) && !new File(word.name()).isAbsolute())
        .map(
            word ->
                new Edit(
                    Span.of(word), Names.quote(way.replace(File.separatorChar, '/') + word.name())))
        .toList();
  }

  /** Changes whenever one of those does. */
  public List<String> tableStamps() {
    return tables().stream().map(TableCache::stamp).toList();
  }

  public Optional<Path> tableAt(int offset) {
    return scan.get().wordAt(offset).filter(word -> word.role() == Role.FILE).flatMap(this::locate);
  }

  /**
   * Sets α in a policy, in place of any ceiling. Adds the setting or the policy if it is missing.
   */
  public List<Edit> setAlpha(String policyName, double alpha) {
    return new Rewrites(scan.get()).setAlpha(policyName, alpha);
  }

  /**
   * Gives links new capacities in Mbps, and builds those that are planned.
   *
   * @param capacities by the names that the links have in a plan
   * @throws BadInputException with the reason, if a link has no statement in this text
   */
  public List<Edit> setCapacities(Map<String, Double> capacities) throws BadInputException {
    return new LinkEdits(file, scan.get(), checked.get()).setCapacities(capacities);
  }

  /**
   * As {@link #setCapacities}, but if a link is a row of a table, statements take the place of the
   * tables of nodes and links.
   */
  public List<Edit> upgrade(Map<String, Double> capacities) throws BadInputException {
    return new LinkEdits(file, scan.get(), checked.get()).upgrade(capacities);
  }

  /** Sets the metric of a link that has a statement. */
  public List<Edit> setMetric(String link, double metric) throws BadInputException {
    return new LinkEdits(file, scan.get(), checked.get()).setMetric(link, metric);
  }

  /** The ways to mend one of this document's issues, the likeliest first. */
  public List<Fix> fixes(Message issue) {
    return new Rewrites(scan.get()).fixes(issue);
  }

  /** The errors, warnings and notes. Those of a table are placed on the statement that names it. */
  public List<Message> issues() {
    if (isTooLarge()) {
      String refusal = "This file is too long to be checked in an editor. Use: simpol check.";
      return List.of(
          new Message(
              MessageCodes.TOO_LARGE,
              Severity.WARNING,
              lines.get().place(file, 0, 0),
              refusal,
              List.of()));
    }
    MessagePlacer placer = new MessagePlacer(file, lines.get(), tableNames());
    return checked.get().issues().stream().map(placer::inText).toList();
  }

  public Optional<Hover> hover(int offset) {
    return scan.get()
        .wordAt(offset)
        .flatMap(
            word -> {
              HoverTexts hovers =
                  new HoverTexts(
                      file, checked, scan.get().statementFrom(word.offset()).orElseThrow(), word);
              return word.isName()
                  ? symbols.get().at(offset).flatMap(hovers::ofName)
                  : hovers.ofOther();
            });
  }

  /** The edits that give the standard layout; none while there is a syntax error. */
  public List<Edit> format() {
    Messages errors = new Messages(1);
    Network network = ParsedText.whole(file, isTooLarge() ? "" : text, errors);
    return errors.hasErrors() || isTooLarge()
        ? List.of()
        : Rewrites.blankChanges(text, NetplanFormatter.format(network));
  }

  private boolean isTooLarge() {
    return text.length() > Limits.EDITED_CHARACTERS;
  }

  private List<Word> tableNames() {
    return scan.get().statements().stream()
        .flatMap(statement -> statement.words(Role.FILE).stream())
        .toList();
  }

  private Optional<Path> locate(Word name) {
    return TableSource.locate(file, Names.unquote(name.text()));
  }
}
