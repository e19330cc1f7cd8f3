package org.simpol.io.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.TableKind;
import org.simpol.io.tables.TableOptions;
import org.simpol.io.tables.Unreadable;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;

/** The formats that are imported, each known by how its content starts. */
public enum InputFormat {
  REPETITA("REPETITA", "(?i)NODES[ \\t]+\\d", Repetita::graph),
  REPETITA_DEMANDS("REPETITA", "(?i)DEMANDS[ \\t]+\\d", Repetita::demands),
  SNDLIB_NATIVE("SNDlib", "\\?SNDlib|(?:META|NODES)\\s*\\(", SndlibNative::read),
  GRAPHML("GraphML", "(?s)(?=<).*<(?:\\w+:)?graphml\\b", Graphml::read),
  SNDLIB_XML("SNDlib", "(?s)(?=<).*<(?:\\w+:)?(?:networkStructure|demands)\\b", SndlibXml::read),
  OTHER_XML("XML", "<", InputFormat::refuseXml),
  GML("GML", "(?i)(?:(?:Creator|Version|comment)\\s.*\\s+){0,5}graph\\s*\\[", Gml::read),
  BRITE("BRITE", "Topology:", Brite::read),
  FRR("FRR's TE database", "\\{\\s*\"ted\"\\s*:", FrrDatabase::read),
  JSON("node-link JSON", "\\{", NodeLinkJson::read),
  PYNTM("pyNTM", "INTERFACES_TABLE"),
  /** Known only by elimination, as a table of demands looks alike. */
  LINK_TABLE("a table of links", "(?!)"),
  /** Read only where the user says that it is one. */
  NODE_TABLE("a table of nodes", "(?!)");

  /** The formats besides .netplan, for help and messages. */
  public static final String NAMES =
      "a table of links (CSV, TSV or xlsx), GraphML, GML, node-link JSON, FRR's TE database, SNDlib, REPETITA, BRITE or pyNTM";

  static final String ALL_READ = "SimPol reads a .netplan, " + NAMES + ".";

  private static final int HEAD_BYTES = 16_384;

  private final String title;
  private final Pattern start;

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods hold no state.
  private final @Nullable BiFunction<String, TableOptions, Draft> parser;

  /** A format of tables, which {@link LinkTable} reads. */
  InputFormat(String title, String start) {
    this(title, start, (BiFunction<String, TableOptions, Draft>) null);
  }

  InputFormat(String title, String start, Function<String, Draft> parser) {
    this(title, start, (text, options) -> parser.apply(text));
  }

  InputFormat(
      String title, String start, @Nullable BiFunction<String, TableOptions, Draft> parser) {
    this.title = title;
    this.start = Pattern.compile(start);
    this.parser = parser;
  }

  /** The format of this content; none for a {@code .netplan} or a plain table. */
  public static Optional<InputFormat> of(byte[] content) {
    byte[] bytes = Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES));
    String head =
        new String(bytes, TextFiles.charsetOf(bytes))
            .replace("\uFEFF", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .collect(joining("\n"));
    return Arrays.stream(values())
        .filter(format -> format.start.matcher(head).lookingAt())
        .findFirst();
  }

  /**
   * The format of a file. None for a pipe, which could not be read again, or an unreadable file.
   */
  public static Optional<InputFormat> ofFile(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(in.readNBytes(HEAD_BYTES));
    } catch (IOException leftToItsReader) {
      return Optional.empty();
    }
  }

  /** The name by which users know the format. */
  public String title() {
    return title;
  }

  /** Whether this text has the header of a table of links. */
  public static boolean isLinkTable(Path file, byte[] content, TableOptions options) {
    try {
      Sections sections = Sections.of(file, content, options);
      return !sections.of(TableKind.LINKS).isEmpty()
          && (!options.columns().isEmpty() || !sections.startsWithProse());
    } catch (BadInputException | Unreadable noTable) {
      return false;
    }
  }

  /** The error for a file of no known format. */
  public static BadInputException unknown(Path file) {
    return new BadInputException(file, 0, "The format of this file is not known. " + ALL_READ);
  }

  /** The error for naming columns in a format that has no headings. */
  BadInputException fixedColumns(Path file) {
    return new BadInputException(
        file, 0, "The columns of " + title + " are fixed, so none can be named.");
  }

  /** Parses a file, and gives it the units that the user states where it has none. */
  Draft parse(Path file, byte[] content, TableOptions options) throws BadInputException {
    try {
      Draft draft =
          this == NODE_TABLE
              ? LinkTable.readNodes(file, content, options)
              : parser == null
                  ? LinkTable.read(file, content, options)
                  : parseText(file, content, text -> parser.apply(text, options));
      if (!draft.isConverted) {
        draft.unit = draft.unit != null ? draft.unit : options.rateUnit();
        draft.delayUnit = Objects.requireNonNullElse(options.delayUnit(), draft.delayUnit);
      }
      return draft;
    } catch (Unreadable e) {
      throw new BadInputException(e.in(file));
    }
  }

  private static Draft parseText(Path file, byte[] content, Function<String, Draft> parser)
      throws BadInputException {
    if (!TextFiles.charsetOf(content).equals(TextFiles.LEGACY)) {
      return parser.apply(TextFiles.decode(file, content));
    }
    Optional<Charset> declared = Xml.declaredCharset(content);
    if (declared.isPresent()) {
      return parser.apply(new String(content, declared.get()));
    }
    Draft draft = parser.apply(TextFiles.decode(file, content));
    draft.note("The file is not UTF-8; reading it as Windows-1252.");
    return draft;
  }

  private static Draft refuseXml(String text) {
    Xml.read(text, Set.of(), element -> {});
    throw new Malformed(1, "This XML is neither GraphML nor an SNDlib network. " + ALL_READ);
  }
}
