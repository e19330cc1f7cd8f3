package org.simpol.dsl.lsp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.resource.XtextResource;
import org.simpol.dsl.ide.Edit;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ide.Span;

/**
 * One version of an open file, as Xtext hands it to a service. It is never loaded: its document
 * parses only for the questions that need it.
 */
final class OpenFile extends XtextResource {
  private final Document content;
  private final NetplanDocument document;
  private final int[] lineStarts;

  OpenFile(URI uri, Document content) {
    super(uri);
    this.content = content;
    String text = content.getContents();
    document = new NetplanDocument(Path.of(uri.isFile() ? uri.toFileString() : "untitled"), text);
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(offset -> startsLine(text, offset))
            .toArray();
  }

  private static boolean startsLine(String text, int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  Document content() {
    return content;
  }

  NetplanDocument document() {
    return document;
  }

  /** A position beyond the end of its line, or of the text, stands for that end. */
  int offset(Position position) {
    String text = document.text();
    if (position.getLine() >= lineStarts.length) {
      return text.length();
    }
    int start = lineStarts[Math.max(0, position.getLine())];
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

  private Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }
}
