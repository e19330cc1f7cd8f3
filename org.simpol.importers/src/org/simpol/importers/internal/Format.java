package org.simpol.importers.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.TextFiles;

/** The formats that are imported, each known by how its content starts. */
public enum Format {
  REPETITA("REPETITA", "(?i)NODES[ \\t]+\\d", Repetita::graph),
  REPETITA_DEMANDS("REPETITA", "(?i)DEMANDS[ \\t]+\\d", Repetita::demands),
  SNDLIB_NATIVE("SNDlib", "\\?SNDlib|(?:META|NODES)\\s*\\(", SndlibNative::read),
  GRAPHML("GraphML", "(?s)(?=<).*<(?:\\w+:)?graphml\\b", ZooGraphml::read),
  SNDLIB_XML("SNDlib", "(?s)(?=<).*<(?:\\w+:)?networkStructure\\b", SndlibXml::read),
  OTHER_XML("XML", "<", Format::refuseXml),
  GML("GML", "(?i)(?:(?:Creator|Version|comment)\\s.*\\s+){0,5}graph\\s*\\[", ZooGml::read),
  BRITE("BRITE", "Topology:", Brite::read);

  private static final int HEAD_BYTES = 16_384;

  private final String title;
  private final Pattern start;

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods hold no state.
  private final Function<String, Draft> parser;

  Format(String title, String start, Function<String, Draft> parser) {
    this.title = title;
    this.start = Pattern.compile(start);
    this.parser = parser;
  }

  /** The format of this content; none for a {@code .netplan} or a demand table. */
  public static Optional<Format> of(byte[] content) {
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
  public static Optional<Format> ofFile(Path file) {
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

  Draft parse(Path file, byte[] content) throws BadInputException {
    try {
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
    } catch (Malformed e) {
      throw e.in(file);
    }
  }

  private static Draft refuseXml(String text) {
    Xml.read(text, Set.of(), element -> {});
    throw new Malformed(1, "This XML is neither GraphML nor an SNDlib network.");
  }
}
