package org.simpol.cli.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Span;
import org.simpol.model.files.LineIndex;

/** One version of an open file, with the protocol's way of counting in it. */
final class OpenFile {
  private final String uri;
  private final NetplanDocument document;
  private final LineIndex lines;

  OpenFile(String uri, String text) {
    this.uri = uri;
    document = new NetplanDocument(pathOf(uri), text);
    lines = new LineIndex(text);
  }

  /** Not every editor escapes the blanks in a URI, and a text that is not saved has no file. */
  static Path pathOf(String uri) {
    try {
      return Path.of(
          URI.create(
              URI.create(uri.replace(" ", "%20"))
                  .toASCIIString()
                  .replaceFirst("^file:/(?!/)", "file:///")));
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      return Path.of("untitled");
    }
  }

  String uri() {
    return uri;
  }

  OpenFile after(TextDocumentContentChangeEvent change) {
    Span span =
        change.getRange() == null ? new Span(0, document.text().length()) : span(change.getRange());
    return new OpenFile(
        uri, Edit.apply(document.text(), List.of(new Edit(span, change.getText()))));
  }

  NetplanDocument document() {
    return document;
  }

  /** A position beyond the end of its line, or of the text, stands for that end. */
  int offset(Position position) {
    String text = document.text();
    if (position.getLine() >= lines.count()) {
      return text.length();
    }
    int start = lines.startOf(Math.max(0, position.getLine()));
    int offset = start;
    while (offset - start < position.getCharacter()
        && offset < text.length()
        && "\r\n".indexOf(text.charAt(offset)) < 0) {
      offset++;
    }
    return offset;
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    return new Span(start, Math.max(0, offset(range.getEnd()) - start));
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }

  Position position(int offset) {
    int line = lines.lineAt(offset);
    return new Position(line, offset - lines.startOf(line));
  }
}
